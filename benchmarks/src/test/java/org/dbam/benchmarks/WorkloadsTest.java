package org.dbam.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.oracle.BruteForce;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WorkloadsTest {
  static List<Arguments> workloads() {
    return List.of(
        arguments(named("patrol 10", Workloads.patrol(10)), 35, 10, 1, 5),
        arguments(named("patrol 5", Workloads.patrol(5)), 18, 5, 1, 3),
        arguments(named("shuffled patrol 10", Workloads.shuffledPatrol(10, 1)), 35, 10, 1, 5),
        arguments(named("wards 2", Workloads.wards(2)), 70, 20, 1, 10),
        arguments(named("market 4", Workloads.market(4)), 28, 0, 2, (4 * 3) * (4 * 2)),
        arguments(named("convoy 7", Workloads.convoy(7)), 60 + 10 * 8, 20, 1, 10),
        arguments(named("gears 3", Workloads.gears(3)), 6, 0, 1001, 3),
        arguments(named("gears 3 of 10 values", Workloads.gears(3, 10)), 6, 0, 11, 3),
        arguments(named("crowd 20", Workloads.crowd(20)), 20, 0, 3, 18 * 2 + 2),
        arguments(named("philosophers 5", Workloads.philosophers(5)), 20, 5, 3, 5));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("workloads")
  void readsAsAModelOfItsSize(String text, int nodes, int links, int instances, int occurrences) {
    Model model = BigLanguage.parse(text).model();
    List<Rule> rules = model.classes().get(0).rules();

    assertThat(model.initial().nodes()).isEqualTo(nodes);
    assertThat(model.initial().links()).isEqualTo(links);
    assertThat(rules).hasSize(instances);
    assertThat(rules.stream().flatMap(r -> BruteForce.occurrences(r, model.initial()).stream()))
        .hasSize(occurrences);
  }

  @Test
  void refusesAnEmptyWorkload() {
    assertThatIllegalArgumentException().isThrownBy(() -> Workloads.patrol(0));
  }
}
