package org.dbam.cli.internal.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.dbam.cli.internal.runs.Estimate;

/** Spells numbers and lists for people, the same in every locale. */
public final class Prose {
  private static final int MOST_LISTED = 6;
  private static final int LONGEST_NAME = 48;
  private static final MathContext DIGITS = new MathContext(6);

  private Prose() {}

  /** Returns a number with its thousands set apart. */
  public static String number(long number) {
    // A formatter would first load the JDK's locale data, which a small job feels.
    StringBuilder digits = new StringBuilder().append(number);
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns a number to six significant digits, or to a whole one if it has more than that. */
  public static String decimal(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal exact = BigDecimal.valueOf(number);
    int decimals = Math.max(0, exact.round(DIGITS).stripTrailingZeros().scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", exact);
  }

  /** Returns "1 node" or "3,500 nodes". */
  public static String count(long number, String noun) {
    String plural = noun.endsWith("s") ? "es" : "s";
    return number(number) + " " + noun + (number == 1 ? "" : plural);
  }

  /** Returns the first few names, and how many more there are. */
  public static String list(List<String> names) {
    String shown = names.stream().limit(MOST_LISTED).map(Prose::clip).collect(joining(", "));
    int hidden = names.size() - MOST_LISTED;
    return hidden > 0 ? shown + " and " + number(hidden) + " more" : shown;
  }

  /** Returns "1.5 to 2.5", or nothing for an estimate without an interval. */
  public static String interval(Estimate value) {
    return value.hasInterval() ? decimal(value.low()) + " to " + decimal(value.high()) : "";
  }

  static String clip(String name) {
    return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 3) + "..." : name;
  }
}
