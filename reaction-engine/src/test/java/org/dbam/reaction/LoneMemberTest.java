package org.dbam.reaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Model;
import org.dbam.oracle.RandomModels;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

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
}
