package org.dbam.reaction.internal.epoch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shares out a stored state among members. Its nodes are put in order of their former members and
 * then of their anchors, and that is cut into stretches of about equal size. So neighbours stay
 * together, and nobody needs a table of all nodes.
 *
 * @param cuts where each stretch but the first begins
 */
public record Layout(List<Point> cuts) {
  private static final Comparator<Point> ORDER =
      Comparator.comparingInt(Point::member).thenComparingLong(Point::anchor);

  /** A place in that order. */
  public record Point(int member, long anchor) {}

  private record Sample(Point point, double nodes) {}

  /** Lays out an epoch. As many members as there were get the parts that there were. */
  public static Layout of(Epoch epoch, int members) {
    if (members == epoch.members()) {
      return new Layout(
          IntStream.range(1, members).mapToObj(m -> new Point(m, Long.MIN_VALUE)).toList());
    }
    List<Sample> samples = new ArrayList<>();
    long nodes = 0;
    for (Leaf leaf : epoch.leaves()) {
      nodes += leaf.nodes();
      for (long anchor : leaf.anchors()) {
        Point point = new Point(leaf.key().member(), anchor);
        samples.add(new Sample(point, (double) leaf.nodes() / leaf.anchors().length));
      }
    }
    samples.sort(Comparator.comparing(Sample::point, ORDER));
    List<Point> cuts = new ArrayList<>();
    double before = 0;
    for (Sample sample : samples) {
      while (cuts.size() < members - 1 && before * members >= (cuts.size() + 1.0) * nodes) {
        cuts.add(sample.point());
      }
      before += sample.nodes();
    }
    return new Layout(cuts);
  }

  /** Returns the member for the nodes with an anchor that a former member had. */
  public int memberOf(int former, long anchor) {
    Point point = new Point(former, anchor);
    int low = 0;
    int high = cuts.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ORDER.compare(cuts.get(middle), point) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Says whether a member may get any node that a former member had. */
  public boolean inherits(int member, int former) {
    return memberOf(former, Long.MIN_VALUE) <= member && member <= memberOf(former, Long.MAX_VALUE);
  }
}
