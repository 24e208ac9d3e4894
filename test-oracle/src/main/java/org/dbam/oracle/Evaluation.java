package org.dbam.oracle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.oracle.Formula.Selection;
import org.dbam.oracle.Pattern.Occurrence;

/** The meaning of formulas on one run, straight from the definitions in docs/properties.md. */
final class Evaluation {
  private final Timeline run;
  private final IdentityHashMap<Formula, Map<Point, Truth>> known = new IdentityHashMap<>();

  /**
   * Where a formula is evaluated.
   *
   * @param negated whether an odd number of negations is above it
   * @param lenient whether the nearest temporal operator above it is an always without an end
   */
  private record Point(
      int step, double time, Map<String, Long> variables, boolean negated, boolean lenient) {
    Point at(int step, double time, boolean lenient) {
      return new Point(step, time, variables, negated, lenient);
    }

    Point with(Map<String, Long> variables) {
      return new Point(step, time, variables, negated, lenient);
    }

    Point underNot() {
      return new Point(step, time, variables, !negated, lenient);
    }

    /** Returns the value of what needs a state after the last. */
    Truth open() {
      return lenient ? Truth.of(!negated) : Truth.UNKNOWN;
    }
  }

  private Evaluation(Timeline run) {
    this.run = run;
  }

  static Truth of(Formula formula, Timeline run) {
    return new Evaluation(run).truth(formula, new Point(0, 0, Map.of(), false, false));
  }

  /** Returns the value that a term without variables has in one state of a run. */
  static long of(Term term, Timeline run, int step) {
    return new Evaluation(run).value(term, new Point(step, run.time(step), Map.of(), false, false));
  }

  private Truth truth(Formula formula, Point point) {
    Map<Point, Truth> values = known.computeIfAbsent(formula, unused -> new HashMap<>());
    Truth truth = values.get(point);
    if (truth == null) {
      truth = define(formula, point);
      values.put(point, truth);
    }
    return truth;
  }

  private Truth define(Formula formula, Point point) {
    if (formula instanceof Formula.Derived derived) {
      return truth(derived.meaning(), point);
    } else if (formula instanceof Formula.Not not) {
      return truth(not.operand(), point.underNot()).not();
    } else if (formula instanceof Formula.And and) {
      return truth(and.left(), point).and(truth(and.right(), point));
    } else if (formula instanceof Formula.Exists exists) {
      return select(exists.selection(), exists.fresh(), point).stream()
          .map(match -> truth(exists.body(), match))
          .reduce(Truth.FALSE, Truth::or);
    } else if (formula instanceof Formula.Comparison comparison) {
      return compare(comparison, point);
    } else if (formula instanceof Formula.Next next) {
      return next(next, point);
    } else if (formula instanceof Formula.Until until) {
      return until(until, point);
    }
    return Truth.of(formula instanceof Formula.Verum || run.isDeadlock(point.step));
  }

  private Truth next(Formula.Next next, Point point) {
    double began = run.time(point.step);
    if (!run.has(point.step + 1)) {
      return run.isOver(began + next.window().to()) ? Truth.FALSE : Truth.UNKNOWN;
    }
    double then = run.time(point.step + 1);
    return Truth.of(next.window().from() <= then - began && then - began <= next.window().to())
        .and(truth(next.operand(), point.at(point.step + 1, then, false)));
  }

  private Truth until(Formula.Until until, Point point) {
    double opens = point.time + until.window().from();
    double closes = point.time + until.window().to();
    boolean lenient = point.negated && !until.window().ends();
    Truth found = Truth.FALSE;
    Truth sofar = Truth.TRUE;
    int repeated = 0;
    for (int step = point.step; run.has(step); step++) {
      double began = run.time(step);
      // Once the window is open, a second time round a loop shows nothing new.
      if (began > closes || (step > run.last() && began >= opens && repeated++ > run.last())) {
        return found;
      }
      Point entry = point.at(step, Math.max(began, point.time), lenient);
      Truth left = truth(until.left(), entry);
      double first = Math.max(began, opens);
      if (first == entry.time || lastsBeyond(step, first)) {
        Truth right = truth(until.right(), point.at(step, first, lenient));
        found = found.or(sofar.and(right).and(entry.time < opens ? left : Truth.TRUE));
      }
      sofar = sofar.and(left);
    }
    Truth rest = lenient ? Truth.FALSE : Truth.UNKNOWN;
    return run.isOver(closes) ? found : found.or(sofar.and(rest));
  }

  private boolean lastsBeyond(int step, double time) {
    return run.has(step + 1) ? time < run.time(step + 1) : run.isOver(time);
  }

  private Truth compare(Formula.Comparison comparison, Point point) {
    int lookahead = Math.max(comparison.left().lookahead(), comparison.right().lookahead());
    if (!run.has(point.step + lookahead)) {
      return point.open();
    }
    int order = Long.compare(value(comparison.left(), point), value(comparison.right(), point));
    return Truth.of(
        switch (comparison.relation()) {
          case "<" -> order < 0;
          case "<=" -> order <= 0;
          case ">" -> order > 0;
          case ">=" -> order >= 0;
          case "!=" -> order != 0;
          default -> order == 0;
        });
  }

  private long value(Term term, Point point) {
    if (term instanceof Term.Variable variable) {
      return requireNonNull(point.variables.get(variable.name()));
    } else if (term instanceof Term.Later later) {
      return value(later.operand(), point.at(point.step + 1, run.time(point.step + 1), false));
    } else if (term instanceof Term.Sum sum) {
      return select(sum.selection(), false, point).stream()
          .mapToLong(match -> value(sum.each(), match))
          .sum();
    } else if (term instanceof Term.Arithmetic arithmetic) {
      long left = value(arithmetic.left(), point);
      long right = value(arithmetic.right(), point);
      return switch (arithmetic.operator()) {
        case '+' -> left + right;
        case '-' -> left - right;
        case '*' -> left * right;
        case '/' -> left / right;
        default -> Math.abs(left - right);
      };
    }
    return term instanceof Term.Real real ? real.value() : ((Term.Constant) term).value();
  }

  /** Returns the point once for each match, with the variables that the match binds. */
  private List<Point> select(Selection selection, boolean fresh, Point point) {
    Pattern pattern = selection.pattern();
    List<Occurrence> old =
        fresh && point.step > 0 ? run.state(point.step - 1).occurrences(pattern) : List.of();
    List<Point> matches = new ArrayList<>();
    for (Occurrence occurrence : run.state(point.step).occurrences(pattern)) {
      Point match = point.with(new HashMap<>(point.variables));
      if (old.stream().noneMatch(earlier -> earlier.essence().equals(occurrence.essence()))
          && bind(pattern, occurrence, match)
          && define(selection.where(), match) == Truth.TRUE) {
        matches.add(match);
      }
    }
    return matches;
  }

  /** Adds the variables that are not in scope, and tells whether all else is as written. */
  private boolean bind(Pattern pattern, Occurrence occurrence, Point point) {
    State state = run.state(point.step);
    boolean fits = true;
    for (int index = 0; index < pattern.nodes().size(); index++) {
      Pattern.Node node = pattern.nodes().get(index);
      int image = occurrence.nodes().get(index);
      if (node.name() != null) {
        fits &= unify(new Term.Variable(node.name()), state.identity(image), point);
      }
      for (Map.Entry<Integer, Term> argument : node.arguments().entrySet()) {
        fits &= unify(argument.getValue(), state.argument(image, argument.getKey()), point);
      }
    }
    return fits;
  }

  private boolean unify(Term term, long actual, Point point) {
    if (term instanceof Term.Variable variable) {
      point.variables.putIfAbsent(variable.name(), actual);
    }
    return value(term, point) == actual;
  }
}
