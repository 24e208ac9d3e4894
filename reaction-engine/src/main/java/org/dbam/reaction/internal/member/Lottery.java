package org.dbam.reaction.internal.member;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.List;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.graph.Walker;

/**
 * Makes every occurrence as likely to be proposed as any other, where no process has a preference.
 * It chooses a guest, and a walk chooses within it.
 */
final class Lottery {
  private final Walker walker;
  private final Dice dice;
  private final double[] worth;
  private final double[] stocks;

  Lottery(List<Judge> judges, Walker walker, Dice dice) {
    this.walker = walker;
    this.dice = dice;
    worth = judges.stream().mapToDouble(Judge::worth).toArray();
    stocks = new double[worth.length];
  }

  /** Returns the guest to draw next, or NONE if nothing is on offer here. */
  int choose() {
    double stock = 0;
    for (int guest = 0; guest < stocks.length; guest++) {
      stocks[guest] = walker.candidates(guest) * worth[guest];
      stock += stocks[guest];
    }
    if (stock == 0) {
      return NONE;
    }
    return stocks.length == 1 ? 0 : dice.weighted(stocks, stock);
  }
}
