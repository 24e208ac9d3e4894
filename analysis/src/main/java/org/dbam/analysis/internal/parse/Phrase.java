package org.dbam.analysis.internal.parse;

import java.util.List;
import java.util.Map;
import org.dbam.core.Value;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.jspecify.annotations.Nullable;

/**
 * A formula or a term as it is written, but with {@code implies}, {@code forall}, {@code always}
 * and {@code eventually} reduced to the others. Which of the two it is may depend on what a query
 * is called with, so the grammar does not tell them apart.
 */
sealed interface Phrase {
  /** Returns where it starts. */
  int position();

  /** A number or a string. */
  record Literal(int position, Value value) implements Phrase {}

  /** {@code _}. */
  record Blank(int position) implements Phrase {}

  /** A name of any kind, with its arguments if it has any. */
  record Call(Name name, List<Phrase> arguments) implements Phrase {
    @Override
    public int position() {
      return name.position();
    }
  }

  /**
   * A bigraph term.
   *
   * @param holes its arguments, by the variables that stand for them in the steps
   */
  record Pattern(int position, List<Step> steps, Map<String, Phrase> holes) implements Phrase {}

  /** A minus sign, or {@code abs}. */
  record Unary(int position, Operator operator, Phrase operand) implements Phrase {}

  /** Arithmetic that groups to the left, with an operation between each two operands. */
  record Chain(int position, List<Phrase> operands, List<Operation> operations) implements Phrase {}

  /** Two terms, and how they compare. */
  record Comparison(int position, Operation relation, Phrase left, Phrase right)
      implements Phrase {}

  /** A negation. */
  record Not(int position, Phrase operand) implements Phrase {}

  /** Operands that are all joined by {@code and}, or all by {@code or}. */
  record Junction(int position, Operator operator, List<Phrase> operands) implements Phrase {}

  /** {@code next}, of a formula or of a term. */
  record Next(int position, @Nullable Bounds bounds, Phrase operand) implements Phrase {}

  /**
   * {@code until}, or without a left operand {@code eventually}.
   *
   * @param word the operator that is written
   */
  record Until(
      int position, Name word, @Nullable Bounds bounds, @Nullable Phrase left, Phrase right)
      implements Phrase {}

  /** {@code exists}. */
  record Exists(int position, boolean fresh, Matches matches, @Nullable Phrase body)
      implements Phrase {}

  /** {@code sum}, or without a summand {@code count}. */
  record Sum(int position, Matches matches, @Nullable Phrase summand) implements Phrase {}

  /** {@code [from, to]}. */
  record Bounds(Phrase from, Phrase to) {}

  /** {@code pattern where guard}. */
  record Matches(Phrase pattern, @Nullable Phrase guard) {}
}
