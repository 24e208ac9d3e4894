package org.dbam.rules.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a bigraph term in postfix order: it pushes a bigraph, or works on those last pushed.
 * A term is a sequence of steps and never a tree, so it can be evaluated while it is being read.
 */
public sealed interface Step {
  /** Returns where to put the blame if the step fails. */
  int position();

  /** {@code K(1){x, y}}, which may be followed by a dot and its content. */
  record Ion(Name control, List<Expression> arguments, List<String> names, boolean hasContent)
      implements Step {
    @Override
    public int position() {
      return control.position();
    }
  }

  /** {@code b} or {@code f(1)}. The system block refers to rules in the same way. */
  record Reference(Name name, List<Expression> arguments) implements Step {
    @Override
    public int position() {
      return name.position();
    }
  }

  /** {@code id(n, {x})}. */
  record Identity(int position, int regions, List<String> names) implements Step {}

  /** {@code merge(n)}, and so also {@code 1}. */
  record Merge(int position, int sites) implements Step {}

  /** {@code ([{1}, {0}], 2)}, with each site in one region. */
  record Placing(int position, int regions, List<Integer> siteRegions) implements Step {}

  /** {@code {z}}, or {@code z/{x, y}} or {@code /x} without an operand. */
  record Link(int position, @Nullable String outerName, List<String> innerNames) implements Step {}

  /** The prefix {@code z/{x, y}} or, without an outer name, {@code /x} or {@code /{x, y}}. */
  record Join(int position, @Nullable String outerName, List<String> names) implements Step {}

  /** {@code par(n, b)} or {@code ppar(n, b)}, after the steps of {@code b}. */
  record Repeat(int position, Expression count, Operator product) implements Step {}

  /** The prefix {@code p@} of a property's pattern, after the steps of what it names. */
  record Naming(Name name) implements Step {
    @Override
    public int position() {
      return name.position();
    }
  }

  /** A use of an operator on two bigraphs. */
  record Combine(int position, Operator operator) implements Step {}

  /** A form that needs sharing, as a message should call it. It comes before any operands. */
  record Sharing(int position, String form) implements Step {}

  /** The operators on two bigraphs. */
  enum Operator {
    PARALLEL(1),
    MERGE(1),
    TENSOR(2),
    COMPOSE(3),
    NEST(4);

    private final int precedence;

    Operator(int precedence) {
      this.precedence = precedence;
    }

    /** Returns a positive number, which is greater for an operator that binds more tightly. */
    public int precedence() {
      return precedence;
    }
  }
}
