package org.dbam.oracle;

import org.dbam.oracle.Formula.Selection;

/** A term of the property language, whose {@code toString} is its text. Its value is whole. */
sealed interface Term {
  /** Returns how many states after the present one it looks. */
  default int lookahead() {
    return 0;
  }

  /** An int. */
  record Constant(long value) implements Term {
    static final Constant ONE = new Constant(1);

    @Override
    public String toString() {
      return Long.toString(value);
    }
  }

  /** A whole number that is written as a float, which makes no difference to sums. */
  record Real(long value) implements Term {
    @Override
    public String toString() {
      return value + ".0";
    }
  }

  /** Stands for an argument, or for the identity of a node. */
  record Variable(String name) implements Term {
    @Override
    public String toString() {
      return name;
    }
  }

  /** The operator is one of {@code + - * /}, or {@code ~} for the distance between the two. */
  record Arithmetic(Term left, char operator, Term right) implements Term {
    @Override
    public int lookahead() {
      return Math.max(left.lookahead(), right.lookahead());
    }

    @Override
    public String toString() {
      return operator == '~'
          ? "abs(" + left + " - " + right + ")"
          : "(" + left + " " + operator + " " + right + ")";
    }
  }

  /** A sum over matches, which is their count if each adds one. */
  record Sum(Selection selection, Term each) implements Term {
    @Override
    public String toString() {
      return each.equals(Constant.ONE)
          ? "count(" + selection + ")"
          : "sum(" + selection + " : " + each + ")";
    }
  }

  /** The value of a term in the next state. */
  record Later(Term operand) implements Term {
    @Override
    public int lookahead() {
      return 1 + operand.lookahead();
    }

    @Override
    public String toString() {
      return "next(" + operand + ")";
    }
  }
}
