package org.dbam.analysis.internal.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The matches of a motif that agree in some fields. As a source, it changes when any of them does.
 */
public final class Bucket extends Source {
  private final Set<Row> rows = new LinkedHashSet<>(2);
  private final List<Row> fresh = new ArrayList<>(0);
  private final Set<Aggregate> aggregates = new LinkedHashSet<>(0);
  private final Consumer<Bucket> whenUseless;
  private long total;

  Bucket(Consumer<Bucket> whenUseless) {
    this.whenUseless = whenUseless;
  }

  /** Returns the matches, oldest first. */
  public Set<Row> rows() {
    return rows;
  }

  /** Returns those that the state before did not have. */
  public List<Row> fresh() {
    return fresh;
  }

  /** Returns the number of occurrences. */
  long total() {
    return total;
  }

  /** Returns those that follow it match by match. */
  Set<Aggregate> aggregates() {
    return aggregates;
  }

  /** Takes note that a row stands for another number of occurrences than it did. */
  void update(Row row, int before) {
    total += row.ways - before;
    if (row.isOver()) {
      rows.remove(row);
    } else if (before == 0) {
      rows.add(row);
      fresh.add(row);
    }
    aggregates.forEach(aggregate -> aggregate.update(row));
    changed();
  }

  @Override
  void abandon() {
    if (rows.isEmpty() && aggregates.isEmpty()) {
      whenUseless.accept(this);
    }
  }
}
