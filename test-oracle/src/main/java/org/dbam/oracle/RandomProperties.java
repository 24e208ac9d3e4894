package org.dbam.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.oracle.Formula.Selection;
import org.dbam.oracle.Formula.Window;
import org.dbam.oracle.RandomPatterns.Drawn;

/**
 * Random properties of a model whose arguments are ints. Their patterns match now and then, and few
 * of them are decided by the first state.
 */
public final class RandomProperties {
  private static final int SAMPLES = 6;
  private static final int MOST_NODES = 40;
  private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "=", "==", "!=");

  /** How far a pattern may spread, which decides whether members can be watched in parallel. */
  public enum Reach {
    /** One node, with any content and no closed edge. */
    NODE,
    /** One tree with no closed edge. */
    TREE,
    /** Anything. */
    ANY
  }

  private final Dice dice;
  private final RandomPatterns patterns;
  private final Timeline start;
  private final boolean oneRun;
  private final boolean bounds;
  private final StringBuilder declarations = new StringBuilder();
  private int declared;

  private RandomProperties(Model model, long seed, Reach reach, boolean oneRun) {
    this.oneRun = oneRun;
    dice = new Dice(~seed);
    bounds = oneRun || model.kind() != Model.Kind.SBRS;
    List<State> samples = sampleRun(model);
    patterns = new RandomPatterns(dice, model, samples, reach);
    start = Timeline.counted(samples.subList(0, 1));
  }

  /** Returns properties that use the whole language. */
  public static List<Property> ofOneRun(Model model, long seed, int count, Reach reach) {
    return new RandomProperties(model, seed, reach, true).properties(count);
  }

  /** Returns properties that need no identities and no clock, so a state space decides them. */
  public static List<Property> ofEveryRun(Model model, long seed, int count) {
    return new RandomProperties(model, seed, Reach.ANY, false).properties(count);
  }

  /**
   * Returns properties that each say what some count or sum is in every state of a run, so that any
   * miscount violates one. Their patterns do not depend on the run.
   */
  public static List<Property> censuses(
      Model model, long seed, int count, Reach reach, Timeline run) {
    RandomProperties source = new RandomProperties(model, seed, reach, true);
    return IntStream.range(0, count).mapToObj(number -> source.census("f" + number, run)).toList();
  }

  /** Returns the text of a file with these properties. */
  public static String text(List<Property> properties) {
    return String.join("", properties.stream().map(Property::toString).toList());
  }

  private List<State> sampleRun(Model model) {
    Steps steps = new Steps(model);
    Bigraph state = steps.settled(model.initial());
    List<State> samples = new ArrayList<>(List.of(new State(state)));
    while (samples.size() < SAMPLES) {
      state =
          dice.pickIfAny(steps.from(state))
              .map(Supplier::get)
              .filter(next -> next.nodes() <= MOST_NODES)
              .orElse(state);
      samples.add(new State(state));
    }
    return samples;
  }

  private List<Property> properties(int count) {
    List<Property> properties = new ArrayList<>();
    while (properties.size() < count) {
      declarations.setLength(0);
      int depth = dice.between(1, 4);
      Formula formula =
          dice.chance(0.7) ? temporal(Scope.EMPTY, depth) : formula(Scope.EMPTY, depth);
      boolean decided =
          Evaluation.of(formula, start) == Truth.FALSE
              || Evaluation.of(new Formula.Not(formula), start) == Truth.FALSE;
      if (!decided || dice.chance(0.05)) {
        properties.add(new Property("f" + properties.size(), declarations.toString(), formula));
      }
    }
    return properties;
  }

  private Property census(String name, Timeline run) {
    declarations.setLength(0);
    Drawn drawn = pattern(Scope.EMPTY, 0.2);
    // A condition that counts would cost the oracle the square of a crowd.
    Term total = total(drawn, new Selection(drawn.pattern(), Formula.TRUE));
    Formula rest = Formula.TRUE;
    for (int step = run.last(); step >= 0; step--) {
      Term value = new Term.Constant(Evaluation.of(total, run, step));
      Formula now = new Formula.Comparison(total, "=", value);
      rest = step == run.last() ? now : new Formula.And(now, new Formula.Next(Window.ALL, rest));
    }
    return new Property(name, declarations.toString(), rest);
  }

  private Formula formula(Scope scope, int depth) {
    if (depth == 0) {
      return dice.chance(0.04) ? new Formula.Deadlock() : atom(scope, true);
    }
    return switch (dice.between(0, 11)) {
      case 0 -> new Formula.Not(formula(scope, depth - 1));
      case 1, 2, 3 ->
          connect(formula(scope, dice.between(0, depth - 1)), formula(scope, depth - 1));
      case 4, 5, 6 -> quantified(scope, depth, false);
      case 7 -> query(scope, depth);
      default -> temporal(scope, depth);
    };
  }

  private Formula connect(Formula left, Formula right) {
    return switch (dice.between(0, 2)) {
      case 0 -> new Formula.And(left, right);
      case 1 -> Formula.or(left, right);
      default -> Formula.implies(left, right);
    };
  }

  private Formula temporal(Scope outer, int depth) {
    Scope scope = later(outer);
    return switch (dice.between(oneRun ? 0 : 2, 9)) {
      case 0, 1 -> quantified(scope, depth, true);
      case 2, 3, 4 -> Formula.always(window(0.35), formula(scope, depth - 1));
      case 5, 6 -> Formula.eventually(window(0.6), formula(scope, depth - 1));
      case 7 -> new Formula.Next(window(0.3), formula(scope, depth - 1));
      default ->
          new Formula.Until(
              formula(scope, dice.between(0, depth - 1)), window(0.6), formula(scope, depth - 1));
    };
  }

  private Formula quantified(Scope scope, int depth, boolean fresh) {
    Drawn drawn = pattern(scope, 0.5);
    Selection selection = selection(drawn);
    Formula body = formula(drawn.scope(), depth - 1);
    if (dice.chance(0.6)) {
      return fresh ? Formula.forallNew(selection, body) : Formula.forall(selection, body);
    }
    return fresh ? Formula.existsNew(selection, body) : new Formula.Exists(selection, false, body);
  }

  /** Calls a query with the variables in scope, or with a formula that it uses in two states. */
  private Formula query(Scope scope, int depth) {
    if (dice.chance(0.6)) {
      Formula body = formula(scope, depth - 1);
      String parameters = Syntax.call("", scope.names());
      return new Formula.Derived(declare("query", parameters + " = " + body) + parameters, body);
    }
    Formula argument = formula(later(scope), depth - 1);
    return new Formula.Derived(
        declare("query", "(f) = f implies next f") + "(" + argument + ")",
        Formula.implies(argument, new Formula.Next(Window.ALL, argument)));
  }

  private Window window(double chance) {
    if (!bounds || !dice.chance(chance)) {
      return Window.ALL;
    }
    double unit = oneRun ? dice.pick(List.of(1.0, 1.0, 0.5, 0.25)) : 1;
    double from = dice.chance(0.5) ? 0 : unit * dice.between(1, 3);
    return new Window(
        from, dice.chance(0.15) ? Double.POSITIVE_INFINITY : from + unit * dice.between(0, 4));
  }

  private Formula atom(Scope scope, boolean lookahead) {
    if (scope.nodes().size() > 1 && dice.chance(0.15)) {
      return new Formula.Comparison(
          new Term.Variable(dice.pick(scope.nodes()).name()),
          dice.pick(List.of("=", "!=")),
          new Term.Variable(dice.pick(scope.nodes()).name()));
    } else if (!scope.values().isEmpty() && dice.chance(0.25)) {
      return new Formula.Comparison(value(scope), dice.pick(RELATIONS), value(scope));
    } else if (dice.chance(0.02)) {
      return dice.chance(0.5)
          ? Formula.TRUE
          : new Formula.Derived("false", new Formula.Not(Formula.TRUE));
    } else if (dice.chance(0.5)) {
      Formula matches = Formula.matches(pattern(scope, 0.1).pattern());
      return dice.chance(0.3) ? new Formula.Not(matches) : matches;
    }
    return lookahead && dice.chance(0.35) ? change(later(scope)) : level(scope);
  }

  private Formula level(Scope scope) {
    Drawn drawn = pattern(scope, 0.25);
    Term usual = new Term.Constant(drawn.occurrences());
    return new Formula.Comparison(
        total(drawn),
        dice.pick(RELATIONS),
        dice.chance(0.7) ? usual : combined(usual, value(scope)));
  }

  private Formula change(Scope scope) {
    Term now = total(pattern(scope, 0.25));
    Term then = new Term.Later(now);
    if (dice.chance(0.3)) {
      then = new Term.Later(dice.chance(0.5) ? then : combined(then, now));
    }
    return dice.chance(0.5)
        ? new Formula.Comparison(then, dice.pick(RELATIONS), now)
        : new Formula.Comparison(combined(then, now), dice.pick(RELATIONS), value(scope));
  }

  private Term total(Drawn drawn) {
    return total(drawn, selection(drawn));
  }

  private Term total(Drawn drawn, Selection selection) {
    boolean sum = !drawn.scope().values().isEmpty() && dice.chance(0.6);
    return new Term.Sum(selection, sum ? value(drawn.scope()) : Term.Constant.ONE);
  }

  private Term value(Scope scope) {
    if (scope.values().isEmpty() || dice.chance(0.25)) {
      return new Term.Constant(dice.between(0, 2));
    }
    Term variable = new Term.Variable(dice.pick(scope.values()));
    return dice.chance(0.75) ? variable : combined(variable, value(scope));
  }

  private Term combined(Term left, Term right) {
    char operator = dice.pick(List.of('+', '-', '-', '~', '~', '*', '/'));
    return new Term.Arithmetic(left, operator, operator == '/' ? new Term.Constant(2) : right);
  }

  private Selection selection(Drawn drawn) {
    boolean filtered = dice.chance(drawn.scope().names().isEmpty() ? 0.05 : 0.25);
    return new Selection(drawn.pattern(), filtered ? atom(drawn.scope(), false) : Formula.TRUE);
  }

  private Drawn pattern(Scope scope, double binding) {
    return patterns.next(
        scope, binding, rest -> declare(rest.startsWith("(") ? "fun big" : "big", rest));
  }

  /** Returns what a later state may speak of. */
  private Scope later(Scope scope) {
    return oneRun ? scope : scope.withoutNodes();
  }

  private String declare(String keyword, String rest) {
    String name = "d" + declared++;
    declarations.append(keyword).append(' ').append(name).append(rest).append(";\n");
    return name;
  }
}
