package org.example.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.rules.BigLanguage;
import org.dbam.testkit.StrategyContract;
import org.junit.jupiter.api.Test;

class WholeTreesTest {
  private final Model model = BigLanguage.read(Path.of("taxis.big")).model();

  @Test
  void keepsItsContract() {
    StrategyContract.of(new WholeTrees()).argument("Taxi").registered().check(model);
  }

  @Test
  void twoMembersGetEqualSharesAndNoDistrictIsSplit() {
    Bigraph city = model.initial();

    int[] hosts = new WholeTrees().spread(city, 2);

    assertEquals(city.nodes() / 2, IntStream.of(hosts).filter(host -> host == 0).count());
    for (int node = 0; node < hosts.length; node++) {
      if (city.parent(node) >= 0) {
        assertEquals(hosts[city.parent(node)], hosts[node]);
      }
    }
  }
}
