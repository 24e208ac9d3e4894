package org.dbam.analysis.internal.match;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Scope;

/**
 * The <em>broods</em> of a state: runs of siblings that are the same in their controls, their links
 * and all that they hold, but for closed edges with a single port. Twins of a brood can be
 * exchanged, so a search needs only as many of them as its pattern can touch, and what it finds
 * there is scaled up by binomials. {@code S | I} then has one match to rewrite among a thousand
 * people, and not a quarter of a million.
 *
 * <p>Only neighbours are compared, which a canonical order mostly makes of twins. Twins that are
 * missed cost time, and change no result.
 */
public final class Twins {
  private final Slate slate;

  /** Pairs of nodes that are still to be compared. */
  private final IntArrayList pairs = new IntArrayList();

  // These are indexed by place. A brood is named by its first twin.
  private int[] broods = {};
  private int[] ranks = {};
  private int[] sizes = {};

  /** The nearest twin at or above each place, or NONE. */
  private int[] enclosing = {};

  private boolean any;

  /** Watches a slate, which has to be scanned after each load. */
  Twins(Slate slate) {
    this.slate = slate;
  }

  /** Finds the broods of a state that has just been loaded, so that parents precede children. */
  void scan() {
    if (broods.length < slate.places()) {
      broods = new int[2 * slate.places()];
      ranks = new int[broods.length];
      sizes = new int[broods.length];
      enclosing = new int[broods.length];
    }
    any = false;
    for (int node = slate.regions(); node < slate.places(); node++) {
      int previous = slate.nextSibling(node);
      boolean twin = previous != NONE && areSame(previous, node);
      broods[node] = twin ? broods[previous] : node;
      sizes[node] = 0;
      ranks[node] = sizes[broods[node]]++;
      any |= twin;
    }
    for (int place = 0; any && place < slate.places(); place++) {
      if (place < slate.regions()) {
        enclosing[place] = NONE;
      } else {
        enclosing[place] = sizes[broods[place]] > 1 ? place : enclosing[slate.parent(place)];
      }
    }
  }

  /** Says whether a permutation of some nodes sends each to itself or to one of its twins. */
  public boolean areExchanged(int[] nodes, int[] permutation) {
    for (int index = 0; index < nodes.length; index++) {
      if (broods[nodes[index]] != broods[nodes[permutation[index]]]) {
        return false;
      }
    }
    return true;
  }

  private boolean areSame(int node, int other) {
    if (!lookSame(node, other)) {
      return false;
    }
    pairs.clear();
    pairs.add(node);
    pairs.add(other);
    while (!pairs.isEmpty()) {
      int right = slate.firstChild(pairs.popInt());
      for (int left = slate.firstChild(pairs.popInt());
          left != NONE;
          left = slate.nextSibling(left)) {
        if (!lookSame(left, right)) {
          return false;
        }
        pairs.add(left);
        pairs.add(right);
        right = slate.nextSibling(right);
      }
    }
    return true;
  }

  private boolean lookSame(int node, int other) {
    boolean same =
        slate.label(node) == slate.label(other) && slate.degree(node) == slate.degree(other);
    for (int port = 0; same && port < slate.arity(node); port++) {
      int link = slate.link(slate.firstPort(node) + port);
      int otherLink = slate.link(slate.firstPort(other) + port);
      same = link == otherLink || (slate.isEdgeOf(link, 1) && slate.isEdgeOf(otherLink, 1));
    }
    return same;
  }

  /** The first few twins of each brood: as many as one match of a shape can touch. */
  public final class Sample implements Scope {
    private final int[] nodesByFamily = new int[slate.labels().signature().size()];
    private final int regions;
    private final IntArrayList touched = new IntArrayList();

    /** Takes as many as a shape needs. */
    public Sample(Shape shape) {
      regions = shape.regions();
      for (int node = 0; node < shape.nodes(); node++) {
        nodesByFamily[shape.family(node)]++;
      }
    }

    /** Returns this, or a scope that costs less if the state has no twins. */
    public Scope scope() {
      return any ? this : Query.EVERYWHERE;
    }

    @Override
    public boolean admits(int node) {
      for (int twin = enclosing[node]; twin != NONE; twin = enclosing[slate.parent(twin)]) {
        if (ranks[twin] >= quota(twin)) {
          return false;
        }
      }
      return true;
    }

    /**
     * Returns how many matches one in the sample stands for: over the broods, the product of C(n,
     * j) / C(m, j), where it touches j of the m twins that were taken from n.
     */
    public double scale(int[] nodes) {
      if (!any) {
        return 1;
      }
      double scale = 1;
      touched.clear();
      for (int node : nodes) {
        for (int twin = enclosing[node];
            twin != NONE && !touched.contains(twin);
            twin = enclosing[slate.parent(twin)]) {
          int earlier = touchedIn(broods[twin]);
          int size = sizes[broods[twin]];
          scale = scale * (size - earlier) / (Math.min(size, quota(twin)) - earlier);
          touched.add(twin);
        }
      }
      return scale;
    }

    /**
     * Returns a whole number for a match in the sample, such that those of all add up to the number
     * of matches in the state. One that touches just the first j of the n twins of each brood has
     * the product of C(n, j), and any other has 0.
     *
     * @throws ArithmeticException if that does not fit a long
     */
    public long multiplicity(int[] nodes) {
      if (!any) {
        return 1;
      }
      BigInteger product = BigInteger.ONE;
      touched.clear();
      for (int node : nodes) {
        for (int twin = enclosing[node];
            twin != NONE && !touched.contains(twin);
            twin = enclosing[slate.parent(twin)]) {
          int earlier = touchedIn(broods[twin]);
          product =
              product
                  .multiply(BigInteger.valueOf(sizes[broods[twin]] - earlier))
                  .divide(BigInteger.valueOf(earlier + 1L));
          touched.add(twin);
        }
      }
      for (int index = 0; index < touched.size(); index++) {
        int twin = touched.getInt(index);
        if (ranks[twin] >= touchedIn(broods[twin])) {
          return 0;
        }
      }
      return product.longValueExact();
    }

    /** A match touches a twin by matching it, or by landing a region somewhere inside it. */
    private int quota(int twin) {
      return nodesByFamily[slate.family(twin)] + (slate.degree(twin) > 0 ? regions : 0);
    }

    private int touchedIn(int brood) {
      int count = 0;
      for (int index = 0; index < touched.size(); index++) {
        count += broods[touched.getInt(index)] == brood ? 1 : 0;
      }
      return count;
    }
  }
}
