package org.dbam.cli.internal.picture.sketch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.cli.internal.picture.sketch.Strand.Reach;

/** Numbers the links of a sketch as their points are drawn, and finds those that are not whole. */
final class Strands {
  private static final int NO_LINK = -1;

  private static final class Tally {
    private final int link;
    private int drawn;
    private long represented;

    Tally(int link) {
      this.link = link;
    }
  }

  private final Forest forest;
  private final List<Tally> tallies = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();

  Strands(Forest forest) {
    this.forest = forest;
  }

  /** Returns the strand of a link, which is added if it is new. */
  int of(int link) {
    return numbers.computeIfAbsent(link, this::add);
  }

  boolean has(int link) {
    return numbers.containsKey(link);
  }

  /** Adds a point that stands for so many points of a link, and returns its strand. */
  int attach(int link, long points) {
    int strand = of(link);
    tallies.get(strand).drawn++;
    tallies.get(strand).represented += points;
    return strand;
  }

  /** Adds a port whose link is not the same in every copy, and returns a strand of its own. */
  int attachLoosely() {
    int strand = add(NO_LINK);
    tallies.get(strand).drawn++;
    return strand;
  }

  private int add(int link) {
    tallies.add(new Tally(link));
    return tallies.size() - 1;
  }

  List<Strand> toList() {
    return tallies.stream().map(this::strand).toList();
  }

  private Strand strand(Tally tally) {
    if (tally.link == NO_LINK) {
      return new Strand(null, tally.drawn, Reach.PARTIAL);
    }
    Reach reach = tally.represented > tally.drawn ? Reach.SHARED : Reach.WHOLE;
    return new Strand(
        forest.bigraph().outerName(tally.link),
        tally.drawn,
        tally.represented < forest.points(tally.link) ? Reach.PARTIAL : reach);
  }
}
