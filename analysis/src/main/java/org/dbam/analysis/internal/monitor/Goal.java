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
import org.jspecify.annotations.Nullable;

/** A part of a property, with its negations pushed inward, that is compiled for one run. */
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

  /**
   * A comparison with a value of a later state.
   *
   * @param underAlways whether the nearest temporal operator around it is an {@code always} with no
   *     end
   */
  record Step(Lookahead lookahead, boolean negated, boolean underAlways, Mark mark)
      implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      return new Obligation.Reading(this, scope.only(mark.free), List.of()).next(point);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return mark.number;
    }
  }

  /** A {@code next}, or its negation with the operand negated. */
  record Next(Window window, boolean negated, Goal operand, Mark mark) implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      point.restless = true;
      if (point.isFrozen()) {
        return window.contains(1) ? operand.expand(point, scope) : Claim.of(negated, scope);
      }
      return new Obligation.Coming(
          this, scope.only(mark.free), window.opens(point.entered), window.closes(point.entered));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return mark.number;
    }
  }

  /**
   * An {@code until}, or its negation with the operands negated.
   *
   * @param steady whether an instance that is begun later adds nothing to one that is still waiting
   */
  record Until(Window window, boolean negated, Goal left, Goal right, boolean steady, Mark mark)
      implements Goal {
    @Override
    public Claim expand(Point point, Scope scope) {
      Claim claim =
          new Obligation.Waiting(
                  this, scope.only(mark.free), window.opens(point.now), window.closes(point.now))
              .next(point);
      point.restless |= !steady && !(claim instanceof Claim.Met || claim instanceof Claim.Broken);
      return claim;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return mark.number;
    }
  }

  /** What tells the obligations of one operator from all others: its number, and its variables. */
  record Mark(int number, BitSet free) {}
}
