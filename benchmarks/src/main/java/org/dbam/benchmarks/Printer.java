package org.dbam.benchmarks;

import java.util.Locale;

/** Prints results alike in every locale. */
final class Printer {
  private Printer() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
