package org.dbam.cluster.internal.config;

import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers that have a unit. */
final class Quantities {
  private static final Pattern QUANTITY = Pattern.compile("([0-9]{1,12}(?:\\.[0-9]+)?) ?(\\w+)");
  private static final Map<String, Integer> MILLIS = Map.of("ms", 1, "s", 1_000, "m", 60_000);
  private static final Map<String, Integer> BYTES =
      Map.of("KB", 1 << 10, "MB", 1 << 20, "GB", 1 << 30);

  private Quantities() {}

  /** Reads a time such as {@code 10s}. */
  static Duration duration(Setting setting) {
    double millis = amount(setting, MILLIS, "a time in ms, s or m, such as 10s");
    if (millis < 500 || millis > 3_600_000) {
      throw setting.mustBe("from 500ms to 60m");
    }
    return Duration.ofMillis(Math.round(millis));
  }

  /** Reads a size such as {@code 256MB}. */
  static int bytes(Setting setting) {
    double bytes = amount(setting, BYTES, "a size in KB, MB or GB, such as 256MB");
    if (bytes < 1 << 16 || bytes > 1 << 30) {
      throw setting.mustBe("from 64KB to 1GB");
    }
    return (int) bytes;
  }

  private static double amount(Setting setting, Map<String, Integer> units, String expectation) {
    Matcher quantity = QUANTITY.matcher(setting.text());
    Integer unit = quantity.matches() ? units.get(quantity.group(2)) : null;
    if (unit == null) {
      throw setting.mustBe(expectation);
    }
    return Double.parseDouble(quantity.group(1)) * unit;
  }
}
