package org.dbam.cli.internal.picture.sketch;

import static java.util.Comparator.reverseOrder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Tells in a few lines what the piles are for which a picture has no room. */
final class Remainder {
  private static final int MOST_KINDS = 4;

  private Remainder() {}

  static List<String> describe(Forest forest, List<Pile> piles) {
    Map<String, Long> kinds = new LinkedHashMap<>();
    long nodes = 0;
    for (Pile pile : piles) {
      nodes += pile.nodes();
      for (int item : pile.first()) {
        kinds.merge(kind(forest, item), (long) pile.copies().size(), Long::sum);
      }
    }
    List<String> lines = new ArrayList<>();
    kinds.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(MOST_KINDS)
        .forEach(kind -> lines.add(format("%,d more %s", kind.getValue(), kind.getKey())));
    long siblings = kinds.values().stream().mapToLong(Long::longValue).sum();
    long others =
        kinds.values().stream().sorted(reverseOrder()).skip(MOST_KINDS).reduce(0L, Long::sum);
    if (others > 0) {
      lines.add(format("and %,d %s", others, others == 1 ? "other" : "others"));
    }
    if (nodes > 0 && nodes != siblings) {
      lines.add(format("%,d %s left out", nodes, nodes == 1 ? "node" : "nodes"));
    }
    return lines;
  }

  private static String kind(Forest forest, int item) {
    if (forest.isNode(item)) {
      return forest.bigraph().control(forest.node(item)).family().name();
    }
    return forest.isRegion(item) ? "regions" : "sites";
  }

  private static String format(String template, long count, String noun) {
    return String.format(Locale.ROOT, template, count, noun);
  }
}
