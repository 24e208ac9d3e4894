package org.dbam.benchmarks.internal.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes results alike in every locale. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
public final class Printer {
  private static final MathContext SIGNIFICANT = new MathContext(3);

  private Printer() {}

  /** Prints a line on standard output. */
  public static void print(String format, Object... values) {
    System.out.println(format(format, values));
  }

  /** Fills in a format. */
  public static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** Writes a measured number to three significant digits, which is more than it repeats to. */
  public static String figure(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(SIGNIFICANT).stripTrailingZeros();
    return format("%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }
}
