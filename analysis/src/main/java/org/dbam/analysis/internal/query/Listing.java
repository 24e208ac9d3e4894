package org.dbam.analysis.internal.query;

import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Evaluator;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Match;

/**
 * The table of a motif whose matches are looked at one by one, with an index for each way to pin
 * it.
 */
final class Listing implements Table {
  private final Network network;
  private final Map<Match, Row> rows = new HashMap<>();
  private final Bucket all = new Bucket(useless -> {});
  private final List<Index> indexes = new ArrayList<>();
  private final Object2IntLinkedOpenHashMap<Match> pending = new Object2IntLinkedOpenHashMap<>();
  private final List<Bucket> freshened = new ArrayList<>();

  Listing(Network network) {
    this.network = network;
  }

  /** The buckets for the values of some fields. */
  final class Index {
    private final List<Integer> fields;
    private final Map<Bindings, Bucket> buckets = new HashMap<>();

    private Index(List<Integer> fields) {
      this.fields = fields;
    }

    Bucket bucket(List<Value> keys) {
      if (fields.isEmpty()) {
        return all;
      }
      return buckets.computeIfAbsent(
          Bindings.of(keys), key -> new Bucket(useless -> buckets.remove(key, useless)));
    }

    private Bucket bucket(Row row) {
      List<Value> keys = new ArrayList<>(fields.size());
      fields.forEach(field -> keys.add(Evaluator.key(row.field(field))));
      return bucket(keys);
    }
  }

  /** Returns the index for the pins of a selection, which must be asked for before any change. */
  Index index(Selection selection) {
    List<Integer> fields = selection.pins().stream().map(Selection.Pin::field).toList();
    for (Index index : indexes) {
      if (index.fields.equals(fields)) {
        return index;
      }
    }
    Index index = new Index(fields);
    if (!fields.isEmpty()) {
      indexes.add(index);
    }
    return index;
  }

  void apply(Match change) {
    pending.addTo(change, Math.toIntExact(change.ways()));
  }

  @Override
  public void commit() {
    freshened.forEach(bucket -> bucket.fresh().clear());
    freshened.clear();
    while (!pending.isEmpty()) {
      Match match = pending.firstKey();
      int gain = pending.removeFirstInt();
      if (gain != 0) {
        update(rows.computeIfAbsent(match, Row::new), gain);
      }
    }
  }

  @Override
  public Value count(int position) {
    network.read(all);
    return new Value.Int(all.total());
  }

  @Override
  public boolean hasAny() {
    network.read(all);
    return all.total() > 0;
  }

  @Override
  public long[] example() {
    return all.rows().isEmpty() ? new long[0] : all.rows().iterator().next().match().nodes();
  }

  private void update(Row row, int gain) {
    int before = row.ways;
    row.ways += gain;
    if (row.isOver()) {
      rows.remove(row.match());
      row.changed();
    }
    update(all, row, before);
    for (Index index : indexes) {
      update(index.bucket(row), row, before);
    }
  }

  private void update(Bucket bucket, Row row, int before) {
    if (before == 0 && bucket.fresh().isEmpty()) {
      freshened.add(bucket);
    }
    bucket.update(row, before);
    if (bucket.rows().isEmpty()) {
      network.suspect(bucket);
    }
  }
}
