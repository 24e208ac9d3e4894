package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.analysis.Models.explore;
import static org.dbam.analysis.Models.explorer;

import java.util.List;
import java.util.Map;
import org.dbam.core.Rule;
import org.dbam.oracle.RandomModels;
import org.dbam.reaction.DefectiveModelException;
import org.junit.jupiter.api.Test;

class RuleFinderTest {
  @Test
  void aTransitionHasEachOrdinaryRuleThatLeadsToItsTarget() {
    TransitionSystem system =
        explore(
            """
            atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl C = 0;
            react direct = A --> C; react roundabout = A --> B; react stay = A --> A;
            react sweep = B --> C; react outranked = A --> C;
            big start = A;
            begin brs init start; rules = [(sweep), {direct, roundabout, stay}, {outranked}]; end
            """);
    RuleFinder finder = RuleFinder.of(system);

    assertThat(names(finder, 0)).containsExactly(List.of("stay"), List.of("direct", "roundabout"));
    assertThat(names(finder, 1)).isEmpty();
  }

  @Test
  void aTransitionHasOnlyTheRulesOfItsAction() {
    TransitionSystem system =
        explore(
            """
            atomic ctrl A = 0; atomic ctrl B = 0;
            react walk = A -[1.0]-> B; react ride = A -[1.0]-> B;
            big start = A;
            begin abrs init start; rules = [{walk, ride}];
              actions = [fast = {ride}, slow = {walk}];
            end
            """);

    assertThat(names(RuleFinder.of(system), 0)).containsExactly(List.of("ride"), List.of("walk"));
  }

  @Test
  void everyTransitionOfARandomModelHasARule() {
    int transitions = 0;
    for (long seed = 0; seed < 100; seed++) {
      TransitionSystem system;
      try {
        system = explorer(RandomModels.wholeLanguage(seed)).maxStates(20).threads(1).explore();
      } catch (DefectiveModelException e) {
        continue;
      }
      RuleFinder finder = RuleFinder.of(system);
      for (int state = 0; state < system.states(); state++) {
        Map<Transition, List<Rule>> rules = finder.rulesFrom(state);

        assertThat(rules.keySet()).containsExactlyElementsOf(system.transitionsFrom(state));
        assertThat(rules.values()).as("seed %d", seed).noneMatch(List::isEmpty);
        transitions += rules.size();
      }
    }
    assertThat(transitions).isGreaterThan(500);
  }

  private static List<List<String>> names(RuleFinder finder, int state) {
    return finder.rulesFrom(state).values().stream()
        .map(rules -> rules.stream().map(Rule::name).sorted().toList())
        .toList();
  }
}
