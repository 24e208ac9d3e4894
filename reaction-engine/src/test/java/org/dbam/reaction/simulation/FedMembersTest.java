package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Summary;
import org.dbam.reaction.Update;
import org.dbam.reaction.internal.feed.Feeder;
import org.dbam.reaction.internal.member.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a feed's nodes go, and what its updates void and cost, on several members. */
class FedMembersTest {
  private static final String NEVER = "C | C --> C";

  @Test
  void aStateThatAFeedBuildsIsSpreadEvenly() throws RefusedUpdateException {
    Trial trial = Trial.fed(Models.of("1", NEVER), 3, "subtree", Tuning.STANDARD, 1, false);
    Feeder feeder = feederOf(trial);

    for (int count = 0; count < 30; count++) {
      feeder.apply(Update.at(0, create(new Handle.Region(0))));
    }

    assertThat(trial.runUnchecked(0).members()).map(Summary.Load::nodes).containsOnly(10L);
  }

  @Test
  void updatesAloneLeadToRebalancing() throws RefusedUpdateException {
    Trial trial = Trial.fed(Models.of("P.1", NEVER), 3, "subtree", Tuning.STANDARD, 1, false);
    Feeder feeder = feederOf(trial);

    for (int count = 0; count < 260; count++) {
      feeder.apply(Update.at(0, create(new Handle.Identity(0))));
    }

    assertThat(trial.runUnchecked(0).members()).allMatch(load -> load.nodes() > 50);
    trial.assertTraceEndsInTheMembersState();
    trial.assertIndexIsRight();
  }

  @Test
  void aMemberThatJoinsGetsItsShareThoughNoRuleFires() throws RefusedUpdateException {
    Trial trial = Trial.fed(Models.of("par(60, B)", NEVER), 2, "hash", Tuning.STANDARD, 1, true);
    Feeder feeder = feederOf(trial);
    feeder.apply(Update.at(1, create(new Handle.Region(0))));

    trial.site().join();
    feeder.apply(Update.at(2, create(new Handle.Region(0))));

    Summary summary = trial.runUnchecked(0);
    assertThat(summary.members()).hasSize(3).allMatch(load -> load.nodes() > 0);
    assertThat(summary.nodes()).isEqualTo(62);
    trial.assertTraceEndsInTheMembersState();
  }

  /** The one A has been found to have no other in its context, until an update brings one. */
  @ParameterizedTest
  @ValueSource(strings = {"subtree", "hash"})
  void anUpdateVoidsWhatMembersKnowOfContexts(String partition) throws RefusedUpdateException {
    Model model = Models.of("P.A | Q.1 | R.1", "P.(A | id) --> P.(B | id) if A in ctx");
    for (long place : new long[] {2, 3}) {
      Trial trial = Trial.fed(model, 3, partition, Tuning.STANDARD, 1, false);
      Feeder feeder = trial.feeder(5, (update, before) -> {});
      feeder.apply(Update.at(1));
      assertThat(trial.trace()).isEmpty();

      feeder.apply(Update.at(2, create(new Handle.Identity(place))));

      assertThat(trial.trace()).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"subtree", "hash"})
  void theMessagesOfAnUpdateDoNotGrowWithTheState(String partition) throws RefusedUpdateException {
    assertThat(messages(partition, 2000)).isLessThan(3 * messages(partition, 20) / 2);
  }

  private static long messages(String partition, int places) throws RefusedUpdateException {
    Model model = Models.of("par(%d, P.B)".formatted(places), "P.(A | C | id) --> P.id");
    Trial trial = Trial.fed(model, 3, partition, Tuning.STANDARD, 1, true);
    Feeder feeder = feederOf(trial);
    AtomicLong messages = new AtomicLong();
    trial.site().observer = (from, to, message) -> messages.incrementAndGet();

    Handle.Identity node = new Handle.Identity(1);
    for (int count = 0; count < 20; count++) {
      Handle.Identity place = new Handle.Identity(2L * (count * 7 % 20) * (places / 20));
      feeder.apply(Update.at(0, new Edit.Move(node, place), create(place)));
    }
    return messages.get();
  }

  private static Feeder feederOf(Trial trial) {
    return trial.feeder(0, (update, before) -> {});
  }

  private static Edit create(Handle.OfPlace place) {
    return new Edit.Create(null, Family.atomic("A", 0).with(), place, List.of());
  }
}
