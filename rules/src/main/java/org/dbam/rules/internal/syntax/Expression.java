package org.dbam.rules.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/**
 * An expression or a guard, in postfix order, so that a loop can evaluate it however deep it is.
 * The argument {@code _} has no items.
 */
public record Expression(int position, List<Item> items) {
  /** Returns the expression that is just a value. */
  public static Expression of(int position, Value value) {
    return new Expression(position, List.of(new Literal(value)));
  }

  /** Returns whether this is {@code _}. */
  public boolean isBlank() {
    return items.isEmpty();
  }

  /** Returns the value, if the expression is nothing else. */
  public @Nullable Value loneValue() {
    return items.size() == 1 && items.get(0) instanceof Literal literal ? literal.value() : null;
  }

  /** Returns the variables, each as often as it is written. */
  public List<Name> variables() {
    List<Name> names = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Variable variable) {
        names.add(variable.name());
      }
    }
    return names;
  }

  /** Returns the variable, if the expression is nothing else. */
  public @Nullable Name loneVariable() {
    return items.size() == 1 && items.get(0) instanceof Variable variable ? variable.name() : null;
  }

  /** An operand, or an operator on the values before it. */
  public sealed interface Item {}

  /** A number or a string. */
  public record Literal(Value value) implements Item {}

  /** A constant or an argument. */
  public record Variable(Name name) implements Item {}

  /** A use of an operator. */
  public record Operation(int position, Operator operator) implements Item {}

  /** The end of the left operand of {@code and} or {@code or}, where the right may be skipped. */
  public record Shortcut(Operator operator) implements Item {}

  /** The operators. A minus sign binds less tightly than a product, as in BigraphER. */
  public enum Operator {
    OR("or", 1),
    AND("and", 2),
    NOT("not", 3),
    LESS("<", 4),
    AT_MOST("<=", 4),
    GREATER(">", 4),
    AT_LEAST(">=", 4),
    EQUAL("=", 4),
    UNEQUAL("!=", 4),
    ADD("+", 5),
    SUBTRACT("-", 5),
    NEGATE("-", 6),
    MULTIPLY("*", 7),
    DIVIDE("/", 7),
    POWER("^", 8),
    ABS("abs", 9);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
      this.symbol = symbol;
      this.precedence = precedence;
    }

    /** Returns the arithmetic operator on two operands that a token stands for, if any. */
    public static @Nullable Operator arithmetic(Token token) {
      return switch (token) {
        case PLUS -> ADD;
        case MINUS -> SUBTRACT;
        case STAR -> MULTIPLY;
        case SLASH -> DIVIDE;
        case CARET -> POWER;
        default -> null;
      };
    }

    /** Returns the comparison that a token stands for, if any. */
    public static @Nullable Operator comparison(Token token) {
      return switch (token) {
        case LESS -> LESS;
        case AT_MOST -> AT_MOST;
        case GREATER -> GREATER;
        case AT_LEAST -> AT_LEAST;
        case EQUALS, DOUBLE_EQUALS -> EQUAL;
        case NOT_EQUALS -> UNEQUAL;
        default -> null;
      };
    }

    /** Returns how it is written. */
    public String symbol() {
      return symbol;
    }

    /** Returns a positive number, which is greater for an operator that binds more tightly. */
    public int precedence() {
      return precedence;
    }

    /** Returns whether it takes one operand, rather than two. */
    public boolean isUnary() {
      return this == NEGATE || this == ABS || this == NOT;
    }

    /** Returns whether it is {@code and} or {@code or}. */
    public boolean isJunction() {
      return this == AND || this == OR;
    }

    /** Returns whether its operands are true or false. */
    boolean takesTruths() {
      return precedence <= NOT.precedence;
    }

    /** Returns whether its result is true or false. */
    public boolean givesTruth() {
      return precedence < ADD.precedence;
    }
  }
}
