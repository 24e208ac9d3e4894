package org.dbam.analysis.internal.monitor;

import static org.dbam.analysis.internal.monitor.Claim.Met.MET;

import java.util.List;
import java.util.function.Function;
import org.dbam.analysis.internal.query.Row;
import org.dbam.core.Value;

/** A claim that one temporal operator has left for later. */
sealed interface Obligation extends Claim {
  /** Returns what is left of it in the next state, which the point has just entered. */
  Claim next(Point point);

  /** Returns what is left of it now that the point's time has passed with no new state. */
  default Claim pass(Point point) {
    return this;
  }

  @Override
  default Claim map(Function<Obligation, Claim> change) {
    return change.apply(this);
  }

  /**
   * An {@code until} or its negation, from the next state on.
   *
   * @param from the time at which its window opens, or {@link #OPEN}
   */
  record Waiting(Goal.Until goal, Scope scope, double from, double to) implements Obligation {
    static final double OPEN = Double.NEGATIVE_INFINITY;

    boolean isOpen() {
      return from == OPEN;
    }

    Waiting withoutDeadline() {
      return to == Double.POSITIVE_INFINITY
          ? this
          : new Waiting(goal, scope, from, Double.POSITIVE_INFINITY);
    }

    /** Says whether this asks more than another that differs only in its deadline. */
    boolean implies(Waiting other) {
      return goal.negated ? to > other.to : to < other.to;
    }

    @Override
    public Claim next(Point point) {
      if (!isOpen() && point.now >= from) {
        return new Waiting(goal, scope, OPEN, to).next(point);
      }
      boolean all = goal.negated;
      Claim reached = isOpen() ? goal.right.expand(point, scope) : Claim.of(all, scope);
      if (Junction.decides(all, reached) || (isOpen() && point.isFrozen())) {
        return reached;
      }
      Claim kept = goal.left.expand(point, scope);
      Claim later = point.isFrozen() ? goal.right.expand(point, scope) : this;
      return Junction.of(all, reached, Junction.of(!all, kept, later));
    }

    @Override
    public Claim pass(Point point) {
      if (due() > point.now) {
        return this;
      }
      return isOpen()
          ? Claim.of(goal.negated, scope)
          : Junction.of(
              goal.negated, goal.right.expand(point, scope), new Waiting(goal, scope, OPEN, to));
    }

    @Override
    public double due() {
      return isOpen() ? to : from;
    }

    @Override
    public boolean mayRemain() {
      return goal.negated && !goal.window.ends();
    }
  }

  /** A formula that must be true in every state that still has a match. */
  record Lasting(Goal body, Scope scope, Row row) implements Obligation {
    @Override
    public Claim next(Point point) {
      point.situation.network().read(row);
      if (row.isOver()) {
        return MET;
      }
      return Junction.of(true, body.expand(point, scope), point.isFrozen() ? MET : this);
    }
  }

  /** A {@code next} or its negation, with the times between which the next state is to begin. */
  record Coming(Goal.Next goal, Scope scope, double from, double to) implements Obligation {
    @Override
    public Claim next(Point point) {
      return from <= point.now && point.now <= to
          ? goal.operand.expand(point, scope)
          : Claim.of(goal.negated, scope);
    }

    @Override
    public Claim pass(Point point) {
      return due() > point.now ? this : Claim.of(goal.negated, scope);
    }

    @Override
    public double due() {
      return to;
    }

    @Override
    public boolean mayRemain() {
      return false;
    }
  }

  /** A comparison across states, with the values that those so far have given. */
  record Reading(Goal.Step goal, Scope scope, List<List<Value>> values) implements Obligation {
    @Override
    public Claim next(Point point) {
      point.restless = true;
      List<List<Value>> more = goal.lookahead.read(values, point.situation, scope.bindings());
      if (more.size() == goal.lookahead.states()) {
        return Claim.of(goal.lookahead.holds(more, point.situation) != goal.negated, scope);
      }
      Reading rest = new Reading(goal, scope, more);
      return point.isFrozen() ? rest.next(point) : rest;
    }

    @Override
    public boolean mayRemain() {
      return goal.underAlways;
    }
  }

  /** That the present state is a deadlock, or that it is not. */
  record Fated(boolean negated, Scope scope) implements Obligation {
    @Override
    public Claim next(Point point) {
      throw new IllegalStateException("a state has been left before its fate was told");
    }

    /** Decides it if the point knows enough. */
    Claim decide(Point point) {
      return point.fate == Point.Fate.UNKNOWN
          ? this
          : Claim.of((point.fate == Point.Fate.LIVES) == negated, scope);
    }

    @Override
    public boolean asksFate() {
      return true;
    }

    @Override
    public boolean mayRemain() {
      return false;
    }
  }
}
