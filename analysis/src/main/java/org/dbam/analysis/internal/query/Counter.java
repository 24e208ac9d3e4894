package org.dbam.analysis.internal.query;

import java.util.List;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Match;

/** The table of a motif whose matches are only counted. */
final class Counter implements Table {
  private final Network network;
  private final Source number = new Source();
  private final Source presence = new Source();
  private Examples examples = new Examples();
  private long total;
  private long committed;

  Counter(Network network) {
    this.network = network;
  }

  void apply(Match change) {
    total += change.ways();
    noteExample(change);
  }

  void noteExample(Match change) {
    if (change.nodes().length > 0) {
      examples.apply(change);
    }
  }

  void forgetExamples() {
    examples = new Examples();
  }

  @Override
  public void commit() {
    if (total != committed) {
      number.changed();
      if (total == 0 || committed == 0) {
        presence.changed();
      }
      committed = total;
    }
  }

  @Override
  public Value count(int position) {
    network.read(number);
    return new Value.Int(total);
  }

  @Override
  public boolean hasAny() {
    network.read(presence);
    return total > 0;
  }

  @Override
  public long[] example() {
    List<Match> known = examples.list();
    return known.isEmpty() ? new long[0] : known.get(known.size() - 1).nodes();
  }
}
