package org.example.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;
import org.dbam.rules.BigLanguage;
import org.dbam.testkit.PolicyContract;
import org.junit.jupiter.api.Test;

class QuotaTest {
  private final Model model = BigLanguage.read(Path.of("taxis.big")).model();

  @Test
  void keepsItsContract() {
    PolicyContract.of(new Quota()).argument("pick_up,3").kinds("Taxi").registered().check(model);
  }

  @Test
  void eachOfFourTaxisTakesItsQuotaAndNoMore() {
    try (Machine machine = Machine.builder(model).policy("Taxi", "quota:pick_up,2").start()) {
      Summary summary = machine.run(1000);

      assertEquals(Summary.Stop.VETOED, summary.stopped());
      assertEquals(Map.of("pick_up", 8L, "ride", 8L), summary.rules());
    }
  }
}
