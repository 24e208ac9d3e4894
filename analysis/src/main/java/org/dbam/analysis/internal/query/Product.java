package org.dbam.analysis.internal.query;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.analysis.internal.logic.Total;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Match;

/** The table of a motif that is counted from its {@link Factor}s, place by place. */
final class Product implements Table {
  private final Network network;
  private final List<Factor> factors;
  private final int nodes;
  private final Source number = new Source();
  private final Long2ObjectMap<Place> places = new Long2ObjectOpenHashMap<>();
  private final List<Place> changed = new ArrayList<>();
  private BigInteger total = BigInteger.ZERO;

  /** The matches of each factor in one place, or anywhere if the factors are not siblings. */
  private final class Place {
    private final long identity;
    private final long[] counts = new long[factors.size()];
    private final Examples[] examples = new Examples[factors.size()];
    private BigInteger combinations = BigInteger.ZERO;
    private boolean outdated;

    Place(long identity) {
      this.identity = identity;
      Arrays.setAll(examples, factor -> new Examples());
    }
  }

  Product(Network network, List<Factor> factors, int nodes) {
    this.network = network;
    this.factors = factors;
    this.nodes = nodes;
  }

  void apply(int factor, Match change) {
    long identity = change.values().length == 0 ? 0 : change.values()[0].asLong();
    Place place = places.computeIfAbsent(identity, Place::new);
    place.counts[factor] += change.ways();
    place.examples[factor].apply(change);
    if (!place.outdated) {
      place.outdated = true;
      changed.add(place);
    }
  }

  @Override
  public void commit() {
    BigInteger before = total;
    for (Place place : changed) {
      total = total.subtract(place.combinations);
      place.combinations = combinations(place.counts);
      total = total.add(place.combinations);
      place.outdated = false;
      if (Arrays.stream(place.counts).allMatch(count -> count == 0)) {
        places.remove(place.identity);
      }
    }
    changed.clear();
    if (!total.equals(before)) {
      number.changed();
    }
  }

  @Override
  public Value count(int position) {
    network.read(number);
    if (total.bitLength() >= Long.SIZE) {
      throw Total.overflow(position);
    }
    return new Value.Int(total.longValue());
  }

  @Override
  public boolean hasAny() {
    network.read(number);
    return total.signum() > 0;
  }

  @Override
  public long[] example() {
    return places.values().stream()
        .filter(place -> place.combinations.signum() > 0)
        .map(this::example)
        .filter(example -> example.length > 0)
        .findFirst()
        .orElse(new long[0]);
  }

  private long[] example(Place place) {
    long[] whole = new long[nodes];
    for (int factor = 0; factor < factors.size(); factor++) {
      List<Match> known = new ArrayList<>(place.examples[factor].list());
      for (int[] copy : factors.get(factor).copies()) {
        if (known.isEmpty()) {
          return new long[0];
        }
        long[] images = known.remove(known.size() - 1).nodes();
        for (int node = 0; node < copy.length; node++) {
          whole[copy[node]] = images[node];
        }
      }
    }
    return whole;
  }

  private BigInteger combinations(long[] counts) {
    BigInteger product = BigInteger.ONE;
    for (int factor = 0; factor < counts.length; factor++) {
      for (int chosen = 0; chosen < factors.get(factor).copies().size(); chosen++) {
        product = product.multiply(BigInteger.valueOf(counts[factor] - chosen));
        product = chosen == 0 ? product : product.divide(BigInteger.valueOf(chosen + 1));
      }
    }
    return product;
  }
}
