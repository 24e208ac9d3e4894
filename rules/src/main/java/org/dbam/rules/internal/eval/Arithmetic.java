package org.dbam.rules.internal.eval;

import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Type;

/** The operators on values. Ints stay ints and never wrap round; one float makes a float. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Applies an operator. A unary one takes its operand twice. */
  public static Value apply(Operation operation, Value left, Value right) {
    if (operation.operator().givesTruth()) {
      return Logic.apply(operation, left, right);
    }
    int position = operation.position();
    if (left instanceof Value.Int a && right instanceof Value.Int b) {
      try {
        return new Value.Int(exact(operation, a.value(), b.value()));
      } catch (ArithmeticException e) {
        throw new SourceError(position, "the result overflows: it does not fit a 64-bit int");
      }
    }
    return new Value.Real(
        inexact(operation.operator(), real(left, position), real(right, position)));
  }

  /** Returns a number as a float. */
  static double real(Value value, int position) {
    if (value instanceof Value.Int integer) {
      return (double) integer.value();
    }
    if (value instanceof Value.Real real) {
      return real.value();
    }
    throw new SourceError(position, "expected a number, but found " + Type.describe(value));
  }

  /** Returns whether a value is of a type, or converts to it. */
  static boolean fits(Value value, Type type) {
    return Type.of(value) == type || (type == Type.FLOAT && value instanceof Value.Int);
  }

  static Value convert(Value value, Type type, int position) {
    if (!fits(value, type)) {
      throw new SourceError(
          position, "expected " + type.withArticle() + ", but found " + Type.describe(value));
    }
    return type == Type.FLOAT ? new Value.Real(real(value, position)) : value;
  }

  private static long exact(Operation operation, long a, long b) {
    return switch (operation.operator()) {
      case ADD -> Math.addExact(a, b);
      case SUBTRACT -> Math.subtractExact(a, b);
      case MULTIPLY -> Math.multiplyExact(a, b);
      case DIVIDE -> divide(a, b, operation.position());
      case POWER -> power(a, b, operation.position());
      case NEGATE -> Math.negateExact(a);
      case ABS -> Math.absExact(a);
      default -> throw new IllegalArgumentException(operation + " is not arithmetic");
    };
  }

  private static double inexact(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      // Strict, so that every member of a cluster computes the same control.
      case POWER -> StrictMath.pow(a, b);
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      default -> throw new IllegalArgumentException(operator + " is not arithmetic");
    };
  }

  private static long divide(long dividend, long divisor, int position) {
    if (divisor == 0) {
      throw new SourceError(position, "this divides an int by zero");
    }
    return divisor == -1 ? Math.negateExact(dividend) : dividend / divisor;
  }

  private static long power(long base, long exponent, int position) {
    if (exponent < 0) {
      throw new SourceError(position, "an int has no negative power; make the base a float");
    }
    long result = 1;
    long square = base;
    for (long bits = exponent; bits > 0; bits >>= 1) {
      if ((bits & 1) != 0) {
        result = Math.multiplyExact(result, square);
      }
      if (bits > 1) {
        square = Math.multiplyExact(square, square);
      }
    }
    return result;
  }
}
