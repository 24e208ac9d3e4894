package org.dbam.analysis.internal.query;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dbam.analysis.internal.logic.Total;
import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.jspecify.annotations.Nullable;

/** The sum of a value over the matches in a bucket. A change costs the matches that it concerns. */
final class Aggregate extends Source {
  private final Network network;
  private final Bucket bucket;
  private final Function<Row, Value> summand;
  private final Predicate<Aggregate> forgets;
  private final Map<Row, Part> parts = new HashMap<>(2);
  private final Set<Part> faulty = new LinkedHashSet<>(0);
  private final Total total = new Total();

  /** Makes an aggregate, given a way to ask its keeper to forget it once nobody reads it. */
  Aggregate(
      Network network, Bucket bucket, Function<Row, Value> summand, Predicate<Aggregate> forgets) {
    this.network = network;
    this.bucket = bucket;
    this.summand = summand;
    this.forgets = forgets;
    bucket.aggregates().add(this);
    bucket.rows().forEach(row -> add(row).start());
  }

  boolean isOf(Bucket other) {
    return bucket.equals(other);
  }

  /** Reads the sum, or throws the fault of a summand. */
  Total read() {
    network.read(this);
    SourceError fault = faulty.isEmpty() ? null : faulty.iterator().next().fault();
    if (fault != null) {
      throw fault;
    }
    return total;
  }

  /** Takes note that a match has come, has gone, or stands for another number of occurrences. */
  void update(Row row) {
    Part old = parts.remove(row);
    if (old != null) {
      old.stop();
      total.add(old.value(), -old.ways);
      if (faulty.remove(old) || !old.value().equals(Computation.FALSE)) {
        changed();
      }
    }
    if (!row.isOver()) {
      add(row).outdated();
    }
  }

  @Override
  void abandon() {
    if (forgets.test(this) && bucket.aggregates().remove(this)) {
      parts.values().forEach(Part::stop);
      network.suspect(bucket);
    }
  }

  private Part add(Row row) {
    Part part = new Part(row);
    parts.put(row, part);
    return part;
  }

  /** What one match adds. */
  private final class Part extends Computation {
    private final Row row;
    private final int ways;

    Part(Row row) {
      super(network);
      this.row = row;
      ways = row.ways;
    }

    @Override
    Value compute() {
      return summand.apply(row);
    }

    @Override
    void changed(Value before, @Nullable SourceError faultBefore) {
      total.add(before, -ways);
      total.add(value(), ways);
      if (fault() != null) {
        faulty.add(this);
      } else if (faultBefore != null) {
        faulty.remove(this);
      }
      Aggregate.this.changed();
    }
  }
}
