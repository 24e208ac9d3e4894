package org.dbam.cli.internal.picture.svg;

import java.util.List;
import java.util.Locale;

/** The colours of members, all pale enough to take black text. */
final class Palette {
  /** Tints of Okabe and Ito's colours, which readers with poor colour vision can tell apart. */
  private static final List<String> FIRST =
      List.of("#b3ddf5", "#f7d48c", "#a3dfc9", "#e8c3d8", "#f8f3aa", "#efb28c", "#93b7d9");

  /** The golden angle, so that each further hue is far from the last few. */
  private static final double TURN = Math.PI * (3 - Math.sqrt(5));

  private Palette() {}

  static String colour(int member) {
    if (member < FIRST.size()) {
      return FIRST.get(member);
    }
    StringBuilder colour = new StringBuilder("#");
    for (int channel = 0; channel < 3; channel++) {
      double wave = StrictMath.cos(member * TURN + channel * 2 * Math.PI / 3);
      colour.append(String.format(Locale.ROOT, "%02x", Math.round(210 + 40 * wave)));
    }
    return colour.toString();
  }
}
