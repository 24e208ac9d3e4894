package org.dbam.benchmarks.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dbam.benchmarks.Workloads;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.oracle.BruteForce;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

class HandCodedMarketTest {
  private static final int SHOPS = 2;
  private static final int RUNS = 100_000;

  /** The goods of each shop and then of each buyer, both sorted, which fix a state. */
  private record Stock(List<Integer> shops, List<Integer> buyers) {
    static Stock of(HandCodedMarket market) {
      return new Stock(
          sorted(IntStream.range(0, SHOPS).map(market::goodsOf)),
          sorted(IntStream.range(SHOPS, 2 * SHOPS).map(market::goodsOf)));
    }

    static Stock of(Bigraph state) {
      return new Stock(goods(state, "Shop"), goods(state, "Buyer"));
    }

    private static List<Integer> goods(Bigraph state, String trader) {
      return sorted(
          nodes(state, trader)
              .map(
                  node -> (int) nodes(state, "Good").filter(g -> state.parent(g) == node).count()));
    }

    private static IntStream nodes(Bigraph state, String control) {
      return IntStream.range(0, state.nodes())
          .filter(node -> state.control(node).family().name().equals(control));
    }

    private static List<Integer> sorted(IntStream goods) {
      return goods.sorted().boxed().toList();
    }
  }

  private final Model model = BigLanguage.parse(Workloads.market(SHOPS)).model();
  private final Map<Stock, Bigraph> states = new HashMap<>();

  @Test
  void reachesEachStateAsOftenAsAUniformChoiceAmongTheModelsOccurrences() {
    Map<Stock, Double> exact = Map.of(remember(model.initial()), 1.0);
    for (int steps = 1; steps <= 7; steps++) {
      exact = step(exact);
      Map<Stock, Double> sampled = sample(steps);

      assertThat(sampled.keySet()).as("after %d steps", steps).isEqualTo(exact.keySet());
      exact.forEach(
          (stock, chance) -> assertThat(sampled.get(stock)).isCloseTo(chance, within(0.006)));
    }
  }

  @Test
  void choosesAmongMorePairsThanAnIntCounts() {
    int shops = 100_000;
    HandCodedMarket market = new HandCodedMarket(shops, 1);
    market.run(2_000_000);

    // Purchases and sales balance where (3n - sold)(2n - sold) = sold², which is at 1.2 n.
    assertThat(IntStream.range(shops, 2 * shops).map(market::goodsOf).sum())
        .isCloseTo(120_000, withinPercentage(1));
    assertThat(IntStream.range(0, 2 * shops).map(market::goodsOf).sum()).isEqualTo(3 * shops);
  }

  @Test
  void refusesAMarketWithNoShop() {
    assertThatIllegalArgumentException().isThrownBy(() -> new HandCodedMarket(0, 1));
  }

  private Map<Stock, Double> step(Map<Stock, Double> chances) {
    Map<Stock, Double> next = new HashMap<>();
    chances.forEach(
        (stock, chance) -> {
          List<Bigraph> successors = successors(states.get(stock));
          successors.forEach(s -> next.merge(remember(s), chance / successors.size(), Double::sum));
        });
    return next;
  }

  private List<Bigraph> successors(Bigraph state) {
    return model.classes().get(0).rules().stream()
        .flatMap(
            rule ->
                BruteForce.occurrences(rule, state).stream()
                    .map(matches -> BruteForce.rewrite(rule, matches.get(0), state)))
        .toList();
  }

  private Stock remember(Bigraph state) {
    Stock stock = Stock.of(state);
    states.putIfAbsent(stock, state);
    return stock;
  }

  private static Map<Stock, Double> sample(int steps) {
    Map<Stock, Double> shares = new HashMap<>();
    for (int seed = 0; seed < RUNS; seed++) {
      HandCodedMarket market = new HandCodedMarket(SHOPS, seed);
      market.run(steps);
      shares.merge(Stock.of(market), 1.0 / RUNS, Double::sum);
    }
    return shares;
  }
}
