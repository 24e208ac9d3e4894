package org.dbam.cli.internal.picture.sketch;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.sketch.Draft.Subject;
import org.dbam.core.Bigraph;

/**
 * Finds the most faithful sketch of a bigraph that has few enough shapes. Each {@link Likeness} is
 * tried in turn, and only then is anything left out. The time is about linear in the bigraph, for
 * each level that is drawn.
 */
public final class Sketcher {
  /** The fewest shapes in which any bigraph can be sketched. */
  public static final int FEWEST_SHAPES = 10;

  /** Nobody can follow deeper nesting, and this bounds the recursion of all that follows. */
  private static final int DEEPEST = 24;

  /** Once siblings are left out, those that stay are a sample, and a small one will do. */
  private static final int SHAPES_PER_SAMPLED_SIBLING = 16;

  private Sketcher() {}

  /**
   * Sketches a bigraph.
   *
   * @param siteNumbers the number that each site shows
   * @param shapes the most that there may be, which is at least {@link #FEWEST_SHAPES}
   */
  public static Sketch sketch(
      Bigraph bigraph, Marks marks, IntUnaryOperator siteNumbers, int shapes) {
    Forest forest = new Forest(bigraph);
    Subject subject = new Subject(forest, marks, prominent(forest, marks), siteNumbers);
    Likeness[] likenesses = Likeness.values();
    for (int index = 0; ; index++) {
      Folding folding = new Folding(forest, marks, likenesses[index]);
      Draft whole = new Draft(subject, folding, Integer.MAX_VALUE, DEEPEST);
      if (whole.fits(shapes)) {
        return whole.sketch();
      }
      if (index == likenesses.length - 1) {
        return sample(subject, folding, shapes);
      }
    }
  }

  private static Sketch sample(Subject subject, Folding folding, int shapes) {
    int breadth = Math.max(2, shapes / SHAPES_PER_SAMPLED_SIBLING);
    while (true) {
      Draft draft = new Draft(subject, folding, breadth, Math.min(DEEPEST, breadth + 2));
      if (breadth == 1 || draft.fits(shapes)) {
        return draft.sketch();
      }
      breadth = breadth * 2 / 3;
    }
  }

  private static BitSet prominent(Forest forest, Marks marks) {
    BitSet items = new BitSet();
    for (int item = forest.items() - 1; item > Forest.ROOT; item--) {
      if (items.get(item) || (forest.isNode(item) && marks.highlighted().test(forest.node(item)))) {
        items.set(item);
        items.set(forest.parent(item));
      }
    }
    return items;
  }
}
