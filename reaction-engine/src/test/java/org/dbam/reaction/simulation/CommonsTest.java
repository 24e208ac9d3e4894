package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.core.Family;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.plugin.Casting;
import org.dbam.reaction.internal.remote.Blueprint.Choices;
import org.dbam.reaction.internal.run.Commons;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "par(20, A | B); A | B --> C | C; false; ABC",
        "P.par(20, A | B); A | B --> C | C; false; ABC",
        "par(20, A | B) | P.B; A | B --> C | C; false; AC",
        "par(20, A | B | P.1); A | P.id --> P.(A | id); false; BC",
        "par(20, A | B) | P.B; B --> C; false; A",
        "par(20, A) | P.B; B | C --> A | C; false; AC",
        "par(20, A) | P.B; B || C --> C || A; false; ''",
        "par(2, A | B); A | B --> C | C; false; ''",
        "par(20, A | B); A | B --> C | C; true; ''"
      })
  void aFamilyIsCommonIfAllOfItStartsAndStaysInOneCrowdedPlace(
      String state, String rule, boolean lockstep, String expected) {
    Choices choices = new Choices("subtree", "random", List.of());
    Setup setup = Casting.setup(Models.of(state, rule), choices, 1, Plugins.onClassPath());
    List<String> commons =
        Commons.share(setup, lockstep).commons().stream().map(Family::name).sorted().toList();
    assertThat(String.join("", commons).replaceAll("[^ABC]", "")).isEqualTo(expected);
  }
}
