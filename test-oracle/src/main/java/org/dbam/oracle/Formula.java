package org.dbam.oracle;

/** A formula of the property language, whose {@code toString} is its text. */
sealed interface Formula {
  Formula TRUE = new Verum();

  /** The times from now at which an operator looks, both included. */
  record Window(double from, double to) {
    static final Window ALL = new Window(0, Double.POSITIVE_INFINITY);

    boolean ends() {
      return Double.isFinite(to);
    }

    @Override
    public String toString() {
      return equals(ALL) ? "" : "[" + number(from) + ", " + (ends() ? number(to) : "inf") + "]";
    }

    private static String number(double bound) {
      return Double.toString(bound).replaceFirst("\\.0$", "");
    }
  }

  /** What is always true. */
  record Verum() implements Formula {
    @Override
    public String toString() {
      return "true";
    }
  }

  /** That no rule can fire in the state. */
  record Deadlock() implements Formula {
    @Override
    public String toString() {
      return "deadlock";
    }
  }

  /** A negation. */
  record Not(Formula operand) implements Formula {
    @Override
    public String toString() {
      return "not " + operand;
    }
  }

  /** A conjunction. */
  record And(Formula left, Formula right) implements Formula {
    @Override
    public String toString() {
      return "(" + left + " and " + right + ")";
    }
  }

  /** Two terms, and a relation as it is written. */
  record Comparison(Term left, String relation, Term right) implements Formula {
    @Override
    public String toString() {
      return left + " " + relation + " " + right;
    }
  }

  /** A quantifier over the matches of one state, or over those that are fresh in it. */
  record Exists(Selection selection, boolean fresh, Formula body) implements Formula {
    @Override
    public String toString() {
      return "(exists " + selection + " : " + body + ")";
    }
  }

  /** That the next state comes within a window, and a formula is true as it begins. */
  record Next(Window window, Formula operand) implements Formula {
    @Override
    public String toString() {
      return "next" + window + " (" + operand + ")";
    }
  }

  /** That one formula is true within a window, and another until then. */
  record Until(Formula left, Window window, Formula right) implements Formula {
    @Override
    public String toString() {
      return "(" + left + " until" + window + " " + right + ")";
    }
  }

  /** What the language defines by the forms above: the other operators, and calls of queries. */
  record Derived(String text, Formula meaning) implements Formula {
    @Override
    public String toString() {
      return text;
    }
  }

  /** The matches of a pattern that meet a condition. */
  record Selection(Pattern pattern, Formula where) {
    @Override
    public String toString() {
      return pattern + (where.equals(TRUE) ? "" : " where " + where);
    }
  }

  static Formula or(Formula left, Formula right) {
    return new Derived("(" + left + " or " + right + ")", implies(new Not(left), right));
  }

  static Formula implies(Formula left, Formula right) {
    return new Derived(
        "(" + left + " implies " + right + ")", new Not(new And(left, new Not(right))));
  }

  static Formula eventually(Window window, Formula operand) {
    return new Derived("eventually" + window + " " + operand, new Until(TRUE, window, operand));
  }

  static Formula always(Window window, Formula operand) {
    return new Derived(
        "always" + window + " " + operand, new Not(eventually(window, new Not(operand))));
  }

  static Formula matches(Pattern pattern) {
    return new Derived(pattern.toString(), new Exists(new Selection(pattern, TRUE), false, TRUE));
  }

  static Formula forall(Selection selection, Formula body) {
    return new Derived(
        "(forall " + selection + " : " + body + ")",
        new Not(new Exists(selection, false, new Not(body))));
  }

  static Formula existsNew(Selection selection, Formula body) {
    return new Derived(
        "(exists new " + selection + " : " + body + ")",
        eventually(Window.ALL, new Exists(selection, true, body)));
  }

  static Formula forallNew(Selection selection, Formula body) {
    return new Derived(
        "(forall new " + selection + " : " + body + ")",
        new Not(existsNew(selection, new Not(body))));
  }
}
