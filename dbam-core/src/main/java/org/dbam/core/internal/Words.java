package org.dbam.core.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.dbam.core.Value;

/** How counts, instances and numbers are spelt in messages and files. */
public final class Words {
  private static final int LEAST_PLAIN_EXPONENT = -4;

  private Words() {}

  /** Returns "no sites", "1 site" or "2 sites". */
  public static String count(long number, String noun) {
    return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a member of a family as a model spells it, such as {@code move(3, "up")}. */
  public static String instance(String name, List<Value> arguments) {
    return arguments.isEmpty()
        ? name
        : arguments.stream().map(Value::toString).collect(joining(", ", name + "(", ")"));
  }

  /**
   * Returns a finite number as C's {@code %g} spells it with so many significant digits, which is
   * what BigraphER writes. Java's own keeps trailing zeros, and rounds ties up.
   */
  public static String rounded(double number, int digits) {
    MathContext precision = new MathContext(digits, RoundingMode.HALF_EVEN);
    BigDecimal rounded = new BigDecimal(number).round(precision).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= LEAST_PLAIN_EXPONENT && exponent < digits) {
      return rounded.toPlainString();
    }
    String mantissa = rounded.scaleByPowerOfTen(-exponent).toPlainString();
    return String.format(Locale.ROOT, "%se%+03d", mantissa, exponent);
  }
}
