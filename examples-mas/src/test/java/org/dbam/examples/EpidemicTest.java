package org.dbam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.reaction.Reaction;
import org.junit.jupiter.api.Test;

class EpidemicTest {
  @OnOneAndThreeMembers
  void nobodyEntersOrLeavesABuildingWhereSomeoneIsIll(Members members) throws Exception {
    Run run = Example.named("epidemic").run(members);

    assertThat(breaches(run)).isZero();
    assertThat(run.summary().vetoes()).isPositive();
    assertThat(run.firings("fall_ill")).isGreaterThanOrEqualTo(5);
    assertThat(run.firings("travel")).isPositive();
    assertThat(run.nodes("Person")).hasSize(120);
  }

  @Test
  void withoutAQuarantinePeopleDo() throws Exception {
    assertThat(breaches(Example.named("epidemic").withPolicies().run(Members.ONE))).isPositive();
  }

  @Test
  void theQuarantineSparesMoreThanTwiceAsManyPeople() throws Exception {
    Example epidemic = Example.named("epidemic");

    assertThat(spared(epidemic)).isGreaterThan(2 * spared(epidemic.withPolicies()));
  }

  /** Counts the journeys from or to a building with an ill person in it, by the trace alone. */
  private static int breaches(Run run) {
    Map<Long, Integer> illByBuilding = new HashMap<>();
    int breaches = 0;
    for (Reaction reaction : run.reactions()) {
      List<Long> matched = reaction.nodes();
      switch (reaction.rule().name()) {
        case "fall_ill" -> illByBuilding.merge(matched.get(0), 1, Integer::sum);
        case "recover" -> illByBuilding.merge(matched.get(0), -1, Integer::sum);
        case "travel" -> {
          if (matched.stream().anyMatch(node -> illByBuilding.getOrDefault(node, 0) > 0)) {
            breaches++;
          }
        }
        default -> {}
      }
    }
    return breaches;
  }

  private static long spared(Example example) throws Exception {
    long well = 0;
    for (int seed = 0; seed < 30; seed++) {
      well +=
          example.run(Members.ONE, seed).nodes("Person").stream()
              .filter(person -> person.argument(0).asText().equals("well"))
              .count();
    }
    return well;
  }
}
