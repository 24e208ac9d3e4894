package org.dbam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.dbam.reaction.Summary;
import org.junit.jupiter.api.Test;

class MarketTest {
  @OnOneAndThreeMembers
  void everyDealThatSuitsBothSidesIsMadeAndNoOther(Members members) throws Exception {
    Run run = Example.named("market").run(members);

    assertThat(run.argumentsOf("sell")).hasSize(12).allMatch(MarketTest::suitsBothSides);
    assertThat(run.nodes("Want"))
        .hasSize(3)
        .allMatch(want -> run.parentOf(want).argument(0).asLong() == 2);
    assertThat(run.summary().stopped()).isEqualTo(Summary.Stop.VETOED);
    // Twelve goods are the stock of six shops, unless the last two have sold one each.
    assertThat(run.firings("close")).isBetween(5L, 6L);
    assertThat(run.firings("open")).isEqualTo(run.firings("close") + 2);
  }

  @Test
  void withoutPoliciesGoodsGoAtAnyPrice() throws Exception {
    Run run = Example.named("market").withPolicies().run(Members.ONE);

    assertThat(run.argumentsOf("sell")).hasSize(15).anyMatch(sale -> !suitsBothSides(sale));
  }

  private static boolean suitsBothSides(long[] sale) {
    long price = sale[0];
    long cost = sale[1];
    long limit = sale[2];
    return cost <= price && price <= limit;
  }
}
