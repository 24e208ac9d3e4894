package org.dbam.analysis.internal.match;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.core.Value;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.watch.Motif;
import org.jspecify.annotations.Nullable;

/** A cursor over the matches of a motif in the state of a slate. A node's identity is its place. */
public final class MotifCursor {
  private final Motif motif;
  private final Slate slate;
  private final Lookout lookout;
  private final Twins.Sample sample;
  private boolean sampled;

  /** The search, while it stands at a match. */
  private @Nullable Query query;

  private int[] nodes = {};

  /**
   * Prepares to look at whichever state a specimen has.
   *
   * @param checkpoint is run now and then, and may end a search by throwing
   */
  public MotifCursor(Motif motif, Specimen specimen, Runnable checkpoint) {
    this.motif = motif;
    slate = specimen.slate();
    IntSet read = IntOpenHashSet.toSet(motif.fields().stream().mapToInt(Motif.Field::node));
    Pattern pattern =
        Pattern.of(motif.bigraph(), new IntOpenHashSet(motif.open()), read, slate.labels());
    lookout = new Lookout(pattern, specimen.census(), checkpoint);
    sample = specimen.twins().new Sample(pattern.shape());
  }

  /**
   * Moves to the first match, and says whether there is one.
   *
   * @param sampled whether a few twins may stand for the rest, which is so unless the caller can
   *     tell some node from its twins
   */
  public boolean first(boolean sampled) {
    this.sampled = sampled;
    query = lookout.find(slate, sampled ? sample.scope() : Query.EVERYWHERE);
    if (query != null) {
      nodes = query.nodes();
    }
    return query != null;
  }

  /** Moves to the next match, and says whether there is one. */
  public boolean next() {
    if (query != null && !query.next()) {
      query = null;
    }
    return query != null;
  }

  /** Returns the image of a node of the motif. */
  public int node(int node) {
    return nodes[node];
  }

  /** Returns what a field of the motif reads off the match. */
  public Value field(int field) {
    Motif.Field read = motif.fields().get(field);
    int node = nodes[read.node()];
    return read.argument() == Motif.Field.IDENTITY
        ? new Value.Int(node)
        : slate.labels().control(slate.label(node)).arguments().get(read.argument());
  }

  /**
   * Returns how many occurrences the match stands for, which is 0 if others stand for it.
   *
   * @throws ArithmeticException if that does not fit a long
   */
  public long occurrences() {
    return query == null
        ? 0
        : Math.multiplyExact(sampled ? sample.multiplicity(nodes) : 1, query.occurrences());
  }
}
