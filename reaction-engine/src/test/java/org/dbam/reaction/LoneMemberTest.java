package org.dbam.reaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Model;
import org.dbam.oracle.RandomModels;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The short cuts that one member takes on its client's thread change nothing. */
class LoneMemberTest {
  private static final int LEGS = 5;
  private static final int MOST_NODES = 200;

  @Test
  void randomModelsOfEveryKindReplayAndRunAlikeWhetherOrNotAnyoneListens() throws Exception {
    long reactions = 0;
    for (long seed = 0; seed < Long.getLong("seeds", 200); seed++) {
      Model model = BigLanguage.parse(RandomModels.wholeLanguage(seed)).model();
      List<Reaction> trace = new ArrayList<>();
      try (Machine heard = Machine.builder(model).seed(seed).onReaction(trace::add).start();
          Machine unheard = Machine.builder(model).seed(seed).start()) {
        for (int leg = 0; leg < LEGS && heard.summary().nodes() < MOST_NODES; leg++) {
          assertThat(unheard.run(3).rules()).as("seed %d", seed).isEqualTo(heard.run(3).rules());
        }
        Replay replay = new Replay(model);
        for (Reaction reaction : trace) {
          replay.apply(reaction);
        }
        assertThat(replay.state())
            .as("seed %d", seed)
            .isEqualTo(heard.state())
            .isEqualTo(unheard.state());
      }
      reactions += trace.size();
    }
    assertThat(reactions).isGreaterThan(5 * Long.getLong("seeds", 200));
  }

  @Test
  void aRuleThatItsContextShutsOutFiresOnceThatHasChanged() throws Exception {
    Model model =
        BigLanguage.parse(
                """
                atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl On = 0; atomic ctrl Off = 0;
                react rest = A --> B if !On in ctx;
                react on = Off --> On;
                react off = On --> Off;
                big s = par(10, A) | On | On;
                begin brs init s; rules = [{rest, on, off}]; end
                """)
            .model();
    List<Reaction> trace = new ArrayList<>();
    try (Machine machine = Machine.builder(model).seed(1).onReaction(trace::add).start()) {
      assertThat(machine.run(1000).rules()).containsEntry("rest", 10L);
    }
    Replay replay = new Replay(model);
    for (Reaction reaction : trace) {
      replay.apply(reaction);
    }
  }

  /** The only alarms are in rooms, and a rule may fire in a room that has them all. */
  @ParameterizedTest
  @CsvSource({
    "'Room.(A | On | On | On | On)', 1",
    "'par(2, Room.(A | On))', 0",
    "'par(9, Room.(A | On))', 0"
  })
  void alarmsInRoomsShutARuleOutOnlyWhereOneIsOutsideTheMatch(String alarms, long fired) {
    Model model =
        BigLanguage.parse(
                """
                ctrl Room = 0; atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl On = 0;
                react rest = Room.(A | id) --> Room.(B | id) if !On in ctx;
                big s = par(50, Room.A) | %s;
                begin brs init s; rules = [{rest}]; end
                """
                    .formatted(alarms))
            .model();
    try (Machine machine = Machine.builder(model).start()) {
      assertThat(machine.run(10).reactions()).isEqualTo(fired);
    }
  }
}
