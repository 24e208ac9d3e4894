package org.dbam.benchmarks.internal.limit;

import java.util.Arrays;

/**
 * The {@code market} workload written by hand on int arrays.
 *
 * <p>An occurrence is a pair of items, one in a shop and one with a buyer, and each is equally
 * likely. The items keep their identities and change holders, as the model's nodes do.
 */
public final class HandCodedMarket {
  private static final int GOODS_EACH = 3;
  private static final int COINS_EACH = 2;

  /** First the {@link #sold} coins, and then the goods. */
  private final int[] inShops;

  /** First the {@link #sold} goods, and then the coins. */
  private final int[] withBuyers;

  private final int[] holderOfItem;
  private final int[] goodsOfTrader;
  private final SplitMix random;
  private int sold;

  /** Sets up the initial state of {@code market(n)}. */
  public HandCodedMarket(int n, long seed) {
    if (n < 1) {
      throw new IllegalArgumentException("a market needs at least 1 shop, not " + n);
    }
    int goods = Math.multiplyExact(GOODS_EACH, n);
    inShops = new int[goods];
    withBuyers = new int[COINS_EACH * n];
    holderOfItem = new int[Math.addExact(goods, withBuyers.length)];
    goodsOfTrader = new int[2 * n];
    Arrays.setAll(inShops, good -> good);
    Arrays.setAll(withBuyers, coin -> goods + coin);
    Arrays.setAll(
        holderOfItem, item -> item < goods ? item / GOODS_EACH : n + (item - goods) / COINS_EACH);
    Arrays.fill(goodsOfTrader, 0, n, GOODS_EACH);
    random = new SplitMix(seed);
  }

  /** Fires that many reactions. */
  public void run(long reactions) {
    for (long fired = 0; fired < reactions; fired++) {
      int goods = inShops.length - sold;
      int coins = withBuyers.length - sold;
      long purchases = (long) goods * coins;
      if (random.below(purchases + (long) sold * sold) < purchases) {
        trade(sold + random.below(goods), sold + random.below(coins), sold, 1);
        sold++;
      } else {
        trade(random.below(sold), random.below(sold), sold - 1, -1);
        sold--;
      }
    }
  }

  /** Returns how many goods a trader has. The shops are numbered from 0, and then the buyers. */
  int goodsOf(int trader) {
    return goodsOfTrader[trader];
  }

  /** Swaps two items, and files each at the border between the goods and the coins. */
  private void trade(int shopSlot, int buyerSlot, int border, int goodsBought) {
    int given = inShops[shopSlot];
    int taken = withBuyers[buyerSlot];
    inShops[shopSlot] = inShops[border];
    withBuyers[buyerSlot] = withBuyers[border];
    inShops[border] = taken;
    withBuyers[border] = given;
    int shop = holderOfItem[given];
    int buyer = holderOfItem[taken];
    holderOfItem[given] = buyer;
    holderOfItem[taken] = shop;
    goodsOfTrader[shop] -= goodsBought;
    goodsOfTrader[buyer] += goodsBought;
  }
}
