package org.dbam.cli.internal.picture.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The colours of members, all pale enough to take black text. */
final class Palette {
  /** Tints of Okabe and Ito's colours, which readers with poor colour vision can tell apart. */
  private static final List<Integer> FIRST =
      List.of(0xb3ddf5, 0xf7d48c, 0xa3dfc9, 0xe8c3d8, 0xf8f3aa, 0xefb28c, 0x93b7d9);

  private static final int COLOURS = 64;

  /** The values that a further colour may have in each channel. */
  private static final List<Integer> LEVELS = List.of(0x87, 0x9b, 0xaf, 0xc3, 0xd7, 0xeb, 0xff);

  private static final int WHITE = 0xffffff;

  /** Holds the further colours, which are worked out only for a picture that needs one. */
  private static final class All {
    private static final List<Integer> SPREAD = spread();
  }

  private Palette() {}

  static String colour(int member) {
    int rgb = member < FIRST.size() ? FIRST.get(member) : All.SPREAD.get(member % COLOURS);
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  /** Adds again and again the colour that is furthest from all so far, and from the paper. */
  private static List<Integer> spread() {
    List<Integer> candidates = new ArrayList<>();
    for (int red : LEVELS) {
      for (int green : LEVELS) {
        LEVELS.forEach(blue -> candidates.add(red << 16 | green << 8 | blue));
      }
    }
    List<Integer> chosen = new ArrayList<>(FIRST);
    while (chosen.size() < COLOURS) {
      chosen.add(Collections.max(candidates, Comparator.comparingInt(it -> gap(it, chosen))));
    }
    return chosen;
  }

  private static int gap(int colour, List<Integer> others) {
    return others.stream()
        .mapToInt(other -> distance(colour, other))
        .reduce(distance(colour, WHITE), Math::min);
  }

  private static int distance(int one, int other) {
    return IntStream.of(0, 8, 16)
        .map(shift -> ((one >> shift) & 0xff) - ((other >> shift) & 0xff))
        .map(difference -> difference * difference)
        .sum();
  }
}
