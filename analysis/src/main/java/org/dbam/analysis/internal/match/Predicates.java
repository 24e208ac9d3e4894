package org.dbam.analysis.internal.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.core.Bigraph;
import org.dbam.core.Predicate;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Finds which predicates hold in the state of a slate. Each is filed under one of its controls, and
 * is searched for, or even compiled, only if they all occur. Of a family's instances that is mostly
 * one or none, and those that differ only in their labels share one search.
 */
public final class Predicates {
  private static final int[] NO_PREDICATES = {};

  private final Slate slate;
  private final Twins twins;
  private final Census census;

  /** The places in the list of those without nodes, which always hold. */
  private final IntArrayList trivial = new IntArrayList();

  /** The first of the others that is filed under each label. */
  private final @Nullable Entry[] filed;

  /** For each of those labels, the last state in which it occurred. */
  private final long[] sightings;

  private final IntArrayList present = new IntArrayList();
  private final IntArrayList holding = new IntArrayList();

  /** The search that was last made for a predicate of each name. */
  private final Map<String, Compiled> latest = new HashMap<>();

  private long states;

  /** Prepares to look at whichever state a specimen has. */
  public Predicates(List<Predicate> predicates, Specimen specimen) {
    slate = specimen.slate();
    twins = specimen.twins();
    census = specimen.census();
    Labels labels = slate.labels();
    Entry[] entries = new Entry[predicates.size()];
    for (int index = 0; index < entries.length; index++) {
      entries[index] = new Entry(index, predicates.get(index), labels);
    }
    filed = new Entry[entries.length == 0 ? 0 : labels.size()];
    sightings = new long[filed.length];
    int[] uses = new int[filed.length];
    for (Entry entry : entries) {
      for (int label : entry.labels) {
        uses[label]++;
      }
    }
    for (Entry entry : entries) {
      file(entry, uses);
    }
  }

  /** Returns the places in the list of those that hold now, in no particular order. */
  public int[] holding() {
    if (filed.length == 0 && trivial.isEmpty()) {
      return NO_PREDICATES;
    }
    states++;
    present.clear();
    for (int node = slate.regions(); node < slate.places(); node++) {
      int label = slate.label(node);
      if (label < filed.length && sightings[label] != states) {
        sightings[label] = states;
        present.add(label);
      }
    }
    holding.clear();
    for (int at = 0; at < present.size(); at++) {
      for (Entry entry = filed[present.getInt(at)]; entry != null; entry = entry.next) {
        if (arePresent(entry.labels) && isFound(entry)) {
          holding.add(entry.index);
        }
      }
    }
    holding.addElements(holding.size(), trivial.elements(), 0, trivial.size());
    return Arrays.copyOf(holding.elements(), holding.size());
  }

  /** Files a predicate under a label that the initial state lacks and few others use, if it can. */
  private void file(Entry entry, int[] uses) {
    if (entry.labels.length == 0) {
      trivial.add(entry.index);
      return;
    }
    int best = entry.labels[0];
    for (int label : entry.labels) {
      int commoner = Boolean.compare(census.count(label) > 0, census.count(best) > 0);
      best = commoner < 0 || (commoner == 0 && uses[label] < uses[best]) ? label : best;
    }
    entry.next = filed[best];
    filed[best] = entry;
  }

  private boolean arePresent(int[] labels) {
    for (int label : labels) {
      if (sightings[label] != states) {
        return false;
      }
    }
    return true;
  }

  private boolean isFound(Entry entry) {
    if (entry.compiled == null) {
      entry.compiled = compile(entry);
    }
    return entry.compiled.lookout().finds(slate, entry.compiled.sample().scope(), entry.labels);
  }

  private Compiled compile(Entry entry) {
    Compiled last = latest.get(entry.predicate.name());
    if (last == null || !last.original().isLike(entry)) {
      Pattern pattern = Pattern.of(entry.predicate.pattern(), slate.labels());
      Lookout lookout = new Lookout(pattern, census, () -> {});
      last = new Compiled(entry, lookout, twins.new Sample(pattern.shape()));
      latest.put(entry.predicate.name(), last);
    }
    return last;
  }

  /** A search, and the predicate that it was made for. */
  private record Compiled(Entry original, Lookout lookout, Twins.Sample sample) {}

  /** A predicate, in a list of those that are filed under one label. */
  private static final class Entry {
    private final int index;
    private final Predicate predicate;
    private final int[] labels;
    private @Nullable Entry next;
    private @Nullable Compiled compiled;

    Entry(int index, Predicate predicate, Labels numbering) {
      this.index = index;
      this.predicate = predicate;
      Bigraph pattern = predicate.pattern();
      labels = new int[pattern.nodes()];
      for (int node = 0; node < labels.length; node++) {
        labels[node] = numbering.of(pattern.control(node));
      }
    }

    /** Says whether another has the same shape and the same symmetries. */
    boolean isLike(Entry other) {
      boolean like = Shape.areAlike(predicate.pattern(), other.predicate.pattern());
      for (int node = 1; like && node < labels.length; node++) {
        for (int earlier = 0; earlier < node; earlier++) {
          like &=
              (labels[node] == labels[earlier]) == (other.labels[node] == other.labels[earlier]);
        }
      }
      return like;
    }
  }
}
