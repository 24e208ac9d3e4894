package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.reaction.internal.member.Tuning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Walks remember their way through doors that no rule names as changing. Here the doors change all
 * the same, because they lie in parameters.
 */
class LandmarksTest {
  private static final String ROOMS =
      "/a /b /c /d (P.(L{a} | M{b} | A) | P.(L{b} | M{c} | A) | P.(L{c} | M{d}) | P.(L{d} | M{a}))"
          + " | Q.1";
  private static final String WALK =
      "P.(M{d} | A | id) || P.(L{d} | id) --> P.(M{d} | id) || P.(L{d} | A | id)";

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Two rooms exchange their doors, which leaves every multiplicity as it is.
        "P.(A | id) | P.(A | id) --> P.(A | id) | P.(A | id) @ [1, 0]",
        "P.(A | id) | Q.id --> P.(A | id) | Q.id @ [1, 0]",
        "P.(A | id) | P.(A | id) --> P.(A | id) | P.(A | id) @ [0, 0]"
      })
  void aWalkFindsTheDoorsWhereTheyAreNow(String upheaval) {
    Model model = Models.of(ROOMS, WALK, upheaval);
    long walks = 0;
    for (int seed = 0; seed < 8; seed++) {
      for (Tuning tuning : List.of(Trial.EXACT, Trial.EAGER)) {
        Trial trial = new Trial(model, 1 + seed / 6, "subtree", tuning, seed);
        walks += trial.run(40).rules().get("r0");
        trial.assertOffersAreRight();
      }
    }
    assertThat(walks).isGreaterThan(50);
  }
}
