package org.dbam.rules.internal.eval;

import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Type;

/**
 * The operators of guards. A truth is held as an int, and the parser keeps it out of arithmetic.
 */
public final class Logic {
  private static final Value TRUE = new Value.Int(1);
  private static final Value FALSE = new Value.Int(0);

  private Logic() {}

  public static boolean isTrue(Value truth) {
    return truth instanceof Value.Int bit && bit.value() != 0;
  }

  /** Returns whether one operand of {@code and} or {@code or} is the result, whatever the other. */
  static boolean decides(Value operand, Operator junction) {
    return isTrue(operand) == (junction == Operator.OR);
  }

  /** Applies an operator that gives a truth. A unary one takes its operand twice. */
  static Value apply(Operation operation, Value left, Value right) {
    boolean result =
        switch (operation.operator()) {
          case OR -> isTrue(left) || isTrue(right);
          case AND -> isTrue(left) && isTrue(right);
          case NOT -> !isTrue(left);
          default -> compare(operation, left, right);
        };
    return result ? TRUE : FALSE;
  }

  /** Refuses to order strings, or to compare one with a number. */
  public static void checkComparable(Operation comparison, Type left, Type right) {
    if ((left == Type.STRING) != (right == Type.STRING)) {
      throw new SourceError(
          comparison.position(),
          "this compares " + left.withArticle() + " with " + right.withArticle());
    }
    Operator operator = comparison.operator();
    if (left == Type.STRING && operator != Operator.EQUAL && operator != Operator.UNEQUAL) {
      throw new SourceError(comparison.position(), "strings have no order: only = and != apply");
    }
  }

  private static boolean compare(Operation comparison, Value left, Value right) {
    checkComparable(comparison, Type.of(left), Type.of(right));
    Operator operator = comparison.operator();
    if (left instanceof Value.Text) {
      return left.equals(right) == (operator == Operator.EQUAL);
    }
    if (left instanceof Value.Int a && right instanceof Value.Int b) {
      // Large ints that differ may be equal as floats.
      return compare(operator, Long.compare(a.value(), b.value()), 0);
    }
    int position = comparison.position();
    return compare(operator, Arithmetic.real(left, position), Arithmetic.real(right, position));
  }

  private static boolean compare(Operator operator, double a, double b) {
    return switch (operator) {
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case GREATER -> a > b;
      case AT_LEAST -> a >= b;
      case EQUAL -> a == b;
      case UNEQUAL -> a != b;
      default -> throw new IllegalArgumentException(operator + " is not a comparison");
    };
  }
}
