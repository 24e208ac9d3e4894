package org.dbam.analysis.internal.logic;

import java.util.List;
import org.dbam.core.Value;
import org.dbam.rules.internal.syntax.Expression.Operation;

/** What has a value at one point of a run. */
public sealed interface Term extends Part {
  Term ONE = new Constant(new Value.Int(1));

  /** A number or a string. */
  record Constant(Value value) implements Term {}

  /** What a match has bound: an argument of a control, or the identity of a node as an int. */
  record Variable(int number) implements Term {}

  /** An arithmetic operator. A unary one has its operand on both sides. */
  record Calculation(Operation operation, Term left, Term right) implements Term {
    @Override
    public List<Part> operands() {
      return operation.operator().isUnary() ? List.of(left) : List.of(left, right);
    }
  }

  /**
   * The sum of a term over the occurrences that pass a guard. A count is a sum of {@link #ONE}.
   * Neither the guard nor the term looks beyond the state.
   */
  record Sum(Selection selection, Formula guard, Term summand) implements Term {
    /** Says whether it is just the number of occurrences. */
    public boolean isCount() {
      return guard instanceof Formula.Truth truth && truth.value() && summand.equals(ONE);
    }

    @Override
    public List<Part> operands() {
      return selection.pinsAnd(guard, summand);
    }
  }

  /** The value in the next state. */
  record Later(int position, Term operand) implements Term {
    @Override
    public List<Part> operands() {
      return List.of(operand);
    }
  }
}
