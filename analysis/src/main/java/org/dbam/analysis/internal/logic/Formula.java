package org.dbam.analysis.internal.logic;

import java.util.List;
import org.dbam.rules.internal.syntax.Expression.Operation;

/**
 * What is true or false at one point of a run. Queries have been expanded, and the other operators
 * reduced to these: {@code forall} is {@code not exists not}, and {@code always f} is {@code not
 * (true until not f)}. A position is an offset in the property file.
 */
public sealed interface Formula extends Part {
  Formula TRUE = new Truth(true);

  /** A constant. */
  record Truth(boolean value) implements Formula {}

  /** A comparison, which is about a step if it has a {@link Term.Later}. */
  record Comparison(Operation relation, Term left, Term right) implements Formula {
    @Override
    public List<Part> operands() {
      return List.of(left, right);
    }
  }

  /** Nothing can happen any more. */
  record Deadlock(int position) implements Formula {}

  /** The operand is false. */
  record Not(Formula operand) implements Formula {
    @Override
    public List<Part> operands() {
      return List.of(operand);
    }
  }

  /**
   * Both operands are true, or either. In one state, the right is evaluated only if the left does
   * not decide.
   */
  record Junction(boolean both, Formula left, Formula right) implements Formula {
    @Override
    public List<Part> operands() {
      return List.of(left, right);
    }
  }

  /**
   * Some match makes the body true.
   *
   * @param fresh whether only those count that the state before did not have
   */
  record Exists(Selection selection, boolean fresh, Formula body) implements Formula {
    @Override
    public List<Part> operands() {
      return selection.pinsAnd(body);
    }
  }

  /** The next state comes within a window, and makes the operand true. */
  record Next(int position, Window window, Formula operand) implements Formula {
    @Override
    public List<Part> operands() {
      return List.of(operand);
    }
  }

  /** The right operand is true at some time in a window, and the left at all times before. */
  record Until(int position, Window window, Formula left, Formula right) implements Formula {
    @Override
    public List<Part> operands() {
      return List.of(left, right);
    }
  }

  /** Negates a formula, and takes away a double negation. */
  static Formula not(Formula operand) {
    return operand instanceof Not not ? not.operand() : new Not(operand);
  }
}
