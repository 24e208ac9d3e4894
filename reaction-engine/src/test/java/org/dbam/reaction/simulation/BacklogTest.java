package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.dbam.core.Model;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.policy.Policies;
import org.junit.jupiter.api.Test;

/** A slow member holds the others back, so what waits for it does not grow with the run. */
class BacklogTest {
  @Test
  void whatWaitsForAMemberThatHandlesNothingIsBoundedHoweverLongTheRunIs() {
    Model model =
        Models.of(
            "par(3000, P.(A | A)) | par(3000, Q.(B | B))",
            "P.(A | id) || Q.(B | id) --> P.(B | id) || Q.(A | id)",
            "P.(B | id) || Q.(A | id) --> P.(A | id) || Q.(B | id)");
    Trial trial = Trial.fragile(model, 3, "subtree", Policies.RANDOM, Tuning.STANDARD, 1);
    trial.runUnchecked(5000);
    SimulatedNetwork network = trial.site().network;

    // It is given up for dead only once all the others have come to a halt by themselves.
    trial.site().observer =
        (from, to, message) -> {
          if (trial.site().network == network) {
            trial.site().alive -= network.freeze(1) ? 1 : 0;
          } else {
            trial.stop();
          }
        };
    trial.runUnchecked(Long.MAX_VALUE);
    assertThat(network.undelivered()).isBetween(1, 3 * 4096);
  }
}
