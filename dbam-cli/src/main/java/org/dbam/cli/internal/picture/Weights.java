package org.dbam.cli.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells rates and probabilities for the eye. The other exports have all their digits. */
final class Weights {
  private static final MathContext DIGITS = new MathContext(4);
  private static final int LONGEST_PLAIN = 8;

  private Weights() {}

  static String spell(double weight) {
    if (Double.isInfinite(weight)) {
      return "inf";
    }
    BigDecimal rounded = BigDecimal.valueOf(weight).round(DIGITS).stripTrailingZeros();
    String plain = rounded.toPlainString();
    return plain.length() <= LONGEST_PLAIN ? plain : rounded.toString().replace('E', 'e');
  }
}
