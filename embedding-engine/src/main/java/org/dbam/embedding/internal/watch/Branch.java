package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A node of a motif, or its one region, with all below it, whose occurrences on a place can be
 * counted without being found. Any two siblings in it are alike, or can never have the same image.
 */
final class Branch {
  /** Stands for a count that would have taken too long, or is too large. */
  static final long TOO_MANY = -1;

  private static final int MOST_SCANNED = 64;

  private final Pattern pattern;
  private final int node;
  private final int family;
  private final int degree;
  private final int children;

  /** The children, by kind. */
  private final Branch[][] kinds;

  /** Whether it has one occurrence on every node with the one label that it takes. */
  private final boolean isLeaf;

  /** Whether it has a site, and only leaves beside that. */
  private final boolean isStar;

  private final int label;

  /** For each kind, the ways to lay it on so many children with one occurrence each. */
  private final long[][] binomials;

  private final long[] ways;

  private Branch(Pattern pattern, int node, List<List<Branch>> byKind) {
    this.pattern = pattern;
    this.node = node;
    family = node < 0 ? NONE : pattern.shape().family(node);
    degree = node < 0 ? NONE : pattern.shape().degree(node);
    kinds = byKind.stream().map(like -> like.toArray(Branch[]::new)).toArray(Branch[][]::new);
    children = byKind.stream().mapToInt(List::size).sum();
    label = node < 0 ? NONE : pattern.rows().get(0)[node];
    isLeaf = label >= 0 && children == 0 && degree == NONE;
    isStar = degree == NONE && Arrays.stream(kinds).allMatch(like -> like[0].isLeaf);
    binomials = byKind.stream().map(like -> binomials(like.size())).toArray(long[][]::new);
    ways = new long[children + 1];
  }

  private static long[] binomials(int wanted) {
    long[] binomials = new long[MOST_SCANNED + 1];
    for (int among = wanted; among <= MOST_SCANNED; among++) {
      long fewer = binomials[among - 1];
      long exact = among == wanted ? 1 : fewer * among / (among - wanted);
      binomials[among] = fewer == TOO_MANY || exact > Integer.MAX_VALUE ? TOO_MANY : exact;
    }
    return binomials;
  }

  /** Returns the root of a motif without fields, or null if it cannot be counted so. */
  static @Nullable Branch of(Quarry quarry) {
    Shape shape = quarry.pattern().shape();
    if (shape.regions() > 1 || quarry.any(quarry::readsLinks)) {
      return null;
    }
    int region = shape.parent(shape.top(0));
    return of(quarry, shape.children(region).length > 1 ? region : shape.top(0));
  }

  private static @Nullable Branch of(Quarry quarry, int node) {
    List<List<Branch>> kinds = new ArrayList<>();
    for (int child : quarry.pattern().shape().children(node)) {
      Branch branch = of(quarry, child);
      if (branch == null) {
        return null;
      }
      List<Branch> rivals =
          kinds.stream()
              .filter(like -> quarry.motif().mayShareImage(like.get(0).node, child))
              .findAny()
              .orElse(null);
      if (rivals == null) {
        kinds.add(new ArrayList<>(List.of(branch)));
      } else if (rivals.get(0).isLike(branch)) {
        rivals.add(branch);
      } else {
        return null;
      }
    }
    return new Branch(quarry.pattern(), node, kinds);
  }

  /** Returns how many levels below its image a write can change the count. */
  int height() {
    int below = Arrays.stream(kinds).mapToInt(like -> like[0].height() + 1).max().orElse(0);
    return Math.max(below, degree == NONE ? 0 : 1);
  }

  boolean needsLabel() {
    return node >= 0;
  }

  /** Says whether an entity has the label for it, which any has for a region. */
  boolean admits(Store store, int place) {
    return node < 0 || pattern.admits(node, store.label(place));
  }

  /** Returns the number of occurrences on an entity, which need not exist, or {@link #TOO_MANY}. */
  long count(Store store, int place) {
    if (!admits(store, place) || (node < 0 && (!store.exists(place) || store.isLink(place)))) {
      return 0;
    }
    int attached = store.degree(place);
    if (degree == NONE ? attached < children : attached != degree) {
      return 0;
    }
    long count = 1;
    for (int kind = 0; kind < kinds.length && count > 0; kind++) {
      Branch[] like = kinds[kind];
      long choices =
          like[0].isLeaf && attached <= MOST_SCANNED
              ? binomials[kind][like[0].countAmongChildren(store, place)]
              : choose(store, place, like[0], like.length);
      count =
          choices == TOO_MANY || count * choices > Integer.MAX_VALUE ? TOO_MANY : count * choices;
    }
    return count;
  }

  /**
   * Counts on a place that it admits, and in the same look foresees the count once a node has come
   * or gone. That takes all its children to be leaves, and the place not to be crowded.
   *
   * @param change 1 if the node comes, and -1 if it goes
   * @return whether it could, and has put the two counts in an array
   */
  boolean foresee(Store store, int place, int mover, int change, long[] counts) {
    int attached = store.degree(place);
    if (!isStar || attached >= MOST_SCANNED) {
      return false;
    }
    long before = attached + 1 < children ? 0 : 1;
    long after = before;
    for (int kind = 0; kind < kinds.length && (before | after) != 0; kind++) {
      Branch leaf = kinds[kind][0];
      int among = leaf.countAmongChildren(store, place);
      before *= binomials[kind][among];
      after *= binomials[kind][leaf.label == store.label(mover) ? among + change : among];
      if (before < 0 || after < 0 || (before | after) > Integer.MAX_VALUE) {
        return false;
      }
    }
    counts[0] = before;
    counts[1] = after;
    return true;
  }

  /** Fills in the images of one occurrence on a place that has any. */
  void pick(Store store, int place, int[] images) {
    if (node >= 0) {
      images[node] = place;
    }
    for (Branch[] like : kinds) {
      int child = store.first(place, like[0].family);
      for (int picked = 0; picked < like.length; child = store.next(place, child, like[0].family)) {
        if (like[0].count(store, child) > 0) {
          like[picked++].pick(store, child, images);
        }
      }
    }
  }

  /** Counts the ways to lay so many like branches on distinct children of a place. */
  private long choose(Store store, int place, Branch kind, int wanted) {
    ways[0] = 1;
    int reached = 0;
    int scanned = 0;
    int child = store.first(place, kind.family);
    for (; child != NONE; child = store.next(place, child, kind.family)) {
      long count = kind.count(store, child);
      if (count == TOO_MANY || ++scanned > MOST_SCANNED) {
        return TOO_MANY;
      }
      if (reached < wanted) {
        ways[++reached] = 0;
      }
      for (int laid = reached; laid > 0; laid--) {
        ways[laid] += ways[laid - 1] * count;
        if (ways[laid] > Integer.MAX_VALUE) {
          return TOO_MANY;
        }
      }
    }
    return reached == wanted ? ways[wanted] : 0;
  }

  /** Counts a leaf in a loop with no branch to mispredict but its end. */
  private int countAmongChildren(Store store, int place) {
    int count = 0;
    for (int child = store.first(place); child != NONE; child = store.next(child)) {
      count += ((store.label(child) ^ label) - 1) >>> (Integer.SIZE - 1);
    }
    return count;
  }

  private boolean isLike(Branch other) {
    return label == other.label
        && degree == other.degree
        && kinds.length == other.kinds.length
        && Arrays.stream(kinds).allMatch(other::hasKind);
  }

  private boolean hasKind(Branch[] like) {
    return Arrays.stream(kinds)
        .anyMatch(own -> own.length == like.length && own[0].isLike(like[0]));
  }
}
