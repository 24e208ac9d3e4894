package org.dbam.embedding.internal.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;

/**
 * Tells which matches of some motifs a store gains and loses, at the cost of looking around the
 * nodes that are written. Each motif is followed in the cheapest way that suits it: by a {@link
 * Headcount}, a {@link Grove} or a {@link Beat}.
 */
public final class Sentry {
  private final Store store;
  private final List<Match> changes = new ArrayList<>();
  private final List<Headcount> headcounts = new ArrayList<>();
  private final List<Grove> groves = new ArrayList<>();
  private final List<Beat> beats = new ArrayList<>();
  private boolean begun;

  /**
   * Starts to observe a store, whose matches are for a {@link Dragnet} to find if they may span
   * members.
   */
  Sentry(Store store, List<Motif> motifs, boolean spanning) {
    this.store = store;
    for (int number = 0; number < motifs.size(); number++) {
      Motif motif = motifs.get(number);
      Quarry quarry = new Quarry(number, motif, store.labels());
      Branch root = motif.counted() && !spanning ? Branch.of(quarry) : null;
      if (root != null) {
        Grove grove = new Grove(quarry, root, store, changes);
        groves.add(grove);
        store.observe(grove);
      } else if (quarry.reach() == Reach.NODE) {
        Headcount headcount = new Headcount(quarry, store, changes);
        headcounts.add(headcount);
        store.observe(headcount);
      } else {
        addBeat(quarry);
      }
    }
  }

  /**
   * Starts to follow a store beyond which no match reaches. The first sweep, which must come before
   * any write, gains all that it has.
   */
  public static Sentry of(Store store, List<Motif> motifs) {
    return new Sentry(store, motifs, false);
  }

  /** Returns the greatest reach among some motifs. */
  public static Reach reach(List<Motif> motifs, Labels labels) {
    return motifs.stream()
        .map(motif -> new Quarry(0, motif, labels).reach())
        .max(Comparator.naturalOrder())
        .orElse(Reach.NODE);
  }

  /** Catches up with the writes so far, which must have left a whole state. */
  public void sweep() {
    if (!begun) {
      begun = true;
      countHeads();
      beats.forEach(Beat::begin);
      groves.forEach(Grove::begin);
    }
    for (int at = 0; at < beats.size(); at++) {
      beats.get(at).sweep();
    }
    for (int at = groves.size() - 1; at >= 0; at--) {
      if (!groves.get(at).sweep()) {
        addBeat(groves.remove(at).quarry()).begin();
      }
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

  private Beat addBeat(Quarry quarry) {
    Beat beat = new Beat(quarry, store, changes);
    beats.add(beat);
    store.observe(beat.tripwire());
    return beat;
  }
}
