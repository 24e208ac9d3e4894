package org.dbam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WarehouseTest {
  private static final Model WAREHOUSE =
      BigLanguage.read(Path.of("models", "warehouse.big")).model();

  @Test
  void everyRuleKeepsFiringAndTheStateDoesNotGrow() {
    try (Machine machine = Machine.builder(WAREHOUSE).seed(1).start()) {
      Summary summary = machine.run(50_000);

      assertThat(summary.stopped()).isEqualTo(Summary.Stop.STEPS);
      assertThat(summary.rules().values()).hasSize(6).allMatch(firings -> firings > 500);
      assertThat(summary.nodes()).isLessThan(2L * WAREHOUSE.initial().nodes());
    }
  }

  @Test
  void everyPredicateButOverloadedComesToHold() {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      try (Machine machine = Machine.builder(WAREHOUSE).seed(seed).start()) {
        machine.run(100).predicates().forEach(predicate -> seen.add(predicate.label()));
      }
    }

    assertThat(seen)
        .containsExactlyInAnyOrder("order_waiting", "parcel_on_its_way", "flat_battery");
  }

  @OnOneAndThreeMembers
  void robotsWithAGoalDeliverMoreThanRandomOnes(Members members) throws Exception {
    Example warehouse = Example.named("warehouse");
    Run aimless = warehouse.withPolicies().run(members);
    Run purposeful = warehouse.run(members);

    assertThat(purposeful.summary().stopped()).isEqualTo(Summary.Stop.STEPS);
    assertThat(purposeful.firings("deliver")).isGreaterThan(aimless.firings("deliver"));
  }
}
