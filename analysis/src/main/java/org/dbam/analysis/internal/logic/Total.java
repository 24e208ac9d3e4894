package org.dbam.analysis.internal.logic;

import java.math.BigDecimal;
import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;

/**
 * A sum of numbers that is exact until it is read. So it does not depend on the order of the
 * matches, and taking a number out again leaves no trace.
 */
public final class Total {
  private long ints;

  /** The finite floats, and whatever did not fit {@link #ints}. */
  private BigDecimal rest = BigDecimal.ZERO;

  private long floats;

  /** The infinite floats. NaN is one of each. */
  private long upward;

  private long downward;

  /** Adds a number so many times, or if that is negative, takes it out. */
  public void add(Value number, long times) {
    if (number instanceof Value.Int integer) {
      addInt(integer.value(), times);
      return;
    }
    double real = number.asDouble();
    floats += times;
    if (Double.isFinite(real)) {
      rest = rest.add(new BigDecimal(real).multiply(BigDecimal.valueOf(times)));
    } else {
      upward += real == Double.NEGATIVE_INFINITY ? 0 : times;
      downward += real == Double.POSITIVE_INFINITY ? 0 : times;
    }
  }

  /** Returns the sum, which is an int if no float is in it, or blames an overflow on a position. */
  public Value value(int position) {
    if (floats == 0 && rest.signum() == 0) {
      return new Value.Int(ints);
    }
    BigDecimal finite = rest.add(BigDecimal.valueOf(ints));
    if (floats > 0) {
      return new Value.Real(
          finite.doubleValue()
              + (upward > 0 ? Double.POSITIVE_INFINITY : 0)
              + (downward > 0 ? Double.NEGATIVE_INFINITY : 0));
    }
    try {
      return new Value.Int(finite.longValueExact());
    } catch (ArithmeticException e) {
      throw overflow(position);
    }
  }

  /** Returns a value that is to be added, if it is a number. */
  public static Value summand(Value value, int position) {
    if (value instanceof Value.Text) {
      throw new SourceError(position, "this adds up strings, such as " + value);
    }
    return value;
  }

  public static SourceError overflow(int position) {
    return new SourceError(position, "the result overflows: it does not fit a 64-bit int");
  }

  private void addInt(long number, long times) {
    try {
      ints = Math.addExact(ints, Math.multiplyExact(number, times));
    } catch (ArithmeticException e) {
      rest = rest.add(BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(times)));
    }
  }
}
