package org.dbam.cli.internal.html;

import java.util.List;
import java.util.StringJoiner;
import org.dbam.cli.internal.report.Prose;

/** Keeps users' words to a length that a page has room for. */
final class Phrases {
  private static final int LONGEST_NAME = 80;

  private Phrases() {}

  static String name(Object name) {
    return clip(name.toString(), LONGEST_NAME);
  }

  static String clip(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(most - 2)) ? most - 2 : most - 1;
    return text.substring(0, end) + "…";
  }

  /** Lists as many of some names as fit in a few lines, and says how many more there are. */
  static String list(List<String> names) {
    StringJoiner list = new StringJoiner(", ");
    int listed = 0;
    while (listed < names.size() && list.length() < 3 * LONGEST_NAME) {
      list.add(name(names.get(listed++)));
    }
    int more = names.size() - listed;
    return more == 0 ? list.toString() : list + " and " + Prose.number(more) + " more";
  }
}
