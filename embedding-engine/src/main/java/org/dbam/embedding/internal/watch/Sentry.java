package org.dbam.embedding.internal.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;

/**
 * Tells which matches of some motifs a store gains and loses, at the cost of searching from the
 * nodes that are written. It keeps the matches that it has found, except those of single nodes.
 *
 * <p>Where matches may reach beyond the store, a {@link Dragnet} takes the place of {@link #begin}
 * and {@link #sweep}.
 */
public final class Sentry {
  private final List<Match> changes = new ArrayList<>();
  private final List<Headcount> headcounts = new ArrayList<>();
  private final List<Beat> beats = new ArrayList<>();

  /** Starts to observe a store. */
  public Sentry(Store store, List<Motif> motifs) {
    for (int number = 0; number < motifs.size(); number++) {
      Quarry quarry = new Quarry(number, motifs.get(number), store.labels());
      if (quarry.reach() == Reach.NODE) {
        Headcount headcount = new Headcount(quarry, store, changes);
        headcounts.add(headcount);
        store.observe(headcount);
      } else {
        Beat beat = new Beat(quarry, store, changes);
        beats.add(beat);
        store.observe(beat.tripwire());
      }
    }
  }

  /** Returns the greatest reach among some motifs. */
  public static Reach reach(List<Motif> motifs, Labels labels) {
    return motifs.stream()
        .map(motif -> new Quarry(0, motif, labels).reach())
        .max(Comparator.naturalOrder())
        .orElse(Reach.NODE);
  }

  /** Gains every match of the store, which must not have been written since it was observed. */
  public void begin() {
    countHeads();
    beats.forEach(Beat::begin);
  }

  /** Catches up with the writes so far, which must have left a whole state. */
  public void sweep() {
    for (int at = 0; at < beats.size(); at++) {
      beats.get(at).sweep();
    }
  }

  /** Returns the gains and losses so far, for the caller to clear. Some may undo others. */
  public List<Match> changes() {
    return changes;
  }

  void countHeads() {
    headcounts.forEach(Headcount::begin);
  }

  List<Beat> beats() {
    return beats;
  }
}
