package org.dbam.analysis.internal.query;

import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.List;
import org.dbam.embedding.internal.watch.Match;

/** The latest of some matches that are only counted, which are kept to show to the user. */
final class Examples {
  private static final int MOST = 256;

  private final Object2IntLinkedOpenHashMap<Match> ways = new Object2IntLinkedOpenHashMap<>(2);

  void apply(Match change) {
    if (change.ways() > 0) {
      ways.addTo(change, Math.toIntExact(change.ways()));
      if (ways.size() > MOST) {
        ways.removeFirstInt();
      }
    } else {
      int left = ways.removeInt(change) + Math.toIntExact(change.ways());
      if (left > 0) {
        ways.put(change, left);
      }
    }
  }

  /** Returns some that the state has, the latest last. */
  List<Match> list() {
    return List.copyOf(ways.keySet());
  }
}
