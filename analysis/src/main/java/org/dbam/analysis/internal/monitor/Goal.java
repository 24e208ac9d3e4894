package org.dbam.analysis.internal.monitor;

import static org.dbam.analysis.internal.monitor.Claim.Met.MET;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Lookahead;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Window;
import org.dbam.analysis.internal.query.Bucket;
import org.dbam.analysis.internal.query.Question;
import org.dbam.analysis.internal.query.Row;

/**
 * A part of a property, with its negations pushed inward, that is compiled for one run. The
 * temporal operators are not records, because their obligations are told apart by their identity.
 */
sealed interface Goal {
  /** Evaluates what it says of a point, and returns what it claims of the rest of the run. */
  Claim expand(Point point, Scope scope);

  /** A truth that needs no state. */
  record Constant(boolean truth) implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      return truth ? MET : scope.trail() == null ? Claim.Broken.BLAMELESS : Claim.of(false, scope);
    }
  }

  /** A formula about the state alone. */
  record Present(Formula formula, Question question) implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      return question.holds(scope.bindings())
          ? MET
          : new Claim.Broken(List.of(new Claim.Cause(scope, formula)));
    }
  }

  /** Both of two, or either. */
  record Pair(boolean both, Goal left, Goal right) implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      Claim first = left.expand(point, scope);
      return Junction.decides(both, first)
          ? first
          : Junction.of(both, first, right.expand(point, scope));
    }
  }

  /**
   * A body for every match, or for some.
   *
   * @param fresh whether only the matches count that the state before did not have
   * @param lasting whether the body is claimed of each later state too, while that has the match
   */
  record Quantifier(boolean every, Selection selection, boolean fresh, boolean lasting, Goal body)
      implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      Bucket bucket = point.situation.matches(selection, scope.bindings());
      Collection<Row> rows = fresh ? bucket.fresh() : bucket.rows();
      if (rows.isEmpty()) {
        return Claim.of(every, scope);
      }
      point.restless |= fresh;
      Junction.Builder junction = new Junction.Builder(every);
      for (Row row : rows) {
        Scope bound = scope.with(selection, row);
        Claim claim =
            lasting
                ? new Obligation.Lasting(body, bound, row).next(point)
                : body.expand(point, bound);
        if (!junction.add(claim)) {
          break;
        }
      }
      return junction.build();
    }
  }

  /** That the state is a deadlock, or that it is not. */
  record Deadlock(boolean negated) implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      point.restless = true;
      return new Obligation.Fated(negated, scope.only(new BitSet())).decide(point);
    }
  }

  /** A comparison with a value of a later state. */
  final class Step implements Goal {
    final Lookahead lookahead;
    final boolean negated;

    /** Whether the nearest temporal operator around it is an {@code always} with no end. */
    final boolean underAlways;

    private final BitSet free;

    Step(Lookahead lookahead, boolean negated, boolean underAlways, BitSet free) {
      this.lookahead = lookahead;
      this.negated = negated;
      this.underAlways = underAlways;
      this.free = free;
    }

    @Override
    public Claim expand(Point point, Scope scope) {
      return new Obligation.Reading(this, scope.only(free), List.of()).next(point);
    }
  }

  /** A {@code next}, or its negation with the operand negated. */
  final class Next implements Goal {
    private final Window window;
    final boolean negated;
    final Goal operand;
    private final BitSet free;

    Next(Window window, boolean negated, Goal operand, BitSet free) {
      this.window = window;
      this.negated = negated;
      this.operand = operand;
      this.free = free;
    }

    @Override
    public Claim expand(Point point, Scope scope) {
      point.restless = true;
      if (point.isFrozen()) {
        return window.contains(1) ? operand.expand(point, scope) : Claim.of(negated, scope);
      }
      return new Obligation.Coming(
          this, scope.only(free), window.opens(point.entered), window.closes(point.entered));
    }
  }

  /** An {@code until}, or its negation with the operands negated. */
  final class Until implements Goal {
    final Window window;
    final boolean negated;
    final Goal left;
    final Goal right;

    /** Whether an instance that is begun later adds nothing to one that is still waiting. */
    private final boolean steady;

    private final BitSet free;

    Until(Window window, boolean negated, Goal left, Goal right, boolean steady, BitSet free) {
      this.window = window;
      this.negated = negated;
      this.left = left;
      this.right = right;
      this.steady = steady;
      this.free = free;
    }

    @Override
    public Claim expand(Point point, Scope scope) {
      Claim claim =
          new Obligation.Waiting(
                  this, scope.only(free), window.opens(point.now), window.closes(point.now))
              .next(point);
      point.restless |= !steady && !(claim instanceof Claim.Met || claim instanceof Claim.Broken);
      return claim;
    }
  }
}
