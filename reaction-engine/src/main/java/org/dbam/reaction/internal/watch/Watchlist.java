package org.dbam.reaction.internal.watch;

import java.util.List;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.embedding.internal.watch.Reach;
import org.dbam.embedding.internal.watch.Sentry;

/**
 * The patterns that a machine follows.
 *
 * @param reach that of the one which reaches furthest
 */
public record Watchlist(List<Motif> motifs, Reach reach) {
  public static final Watchlist EMPTY = new Watchlist(List.of(), Reach.NODE);

  /** Works out the reach of some motifs, which takes compiling them. */
  public static Watchlist of(List<Motif> motifs, List<Family> signature) {
    return motifs.isEmpty()
        ? EMPTY
        : new Watchlist(List.copyOf(motifs), Sentry.reach(motifs, new Labels(signature)));
  }
}
