package org.dbam.analysis.internal.ltl;

import static org.dbam.analysis.internal.ltl.Goal.Until.ENDLESS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Lookahead;
import org.dbam.core.Value;

/**
 * Splits goals into what the observer's state must show and what is left to the next (Gerth, Peled,
 * Vardi and Wolper). A run meets a goal if it always has a way on, and leaves no endless until
 * <em>overdue</em> for ever.
 *
 * <p>Nothing is simplified by logic. So a finite path pays a debt just when a monitor, which takes
 * what lies after the path to be open, would call the property violated.
 */
final class Tableau {
  /** What is left of an endless until that a state has put off: less than of one that is new. */
  private static final long OVERDUE = ENDLESS - 1;

  private final Observer observer;
  private final Runnable checkpoint;
  private final Register<Duty> duties = new Register<>();

  /** Whether the state is taken to repeat for ever, so that nothing is left to the next. */
  private boolean forever;

  Tableau(Observer observer) {
    this.observer = observer;
    checkpoint = observer::checkpoint;
  }

  /** Returns the debt with which a run starts. */
  Debt debt(Goal goal) {
    return handOn(goal, new Goal.Carried(new BitSet(), List.of()), Bindings.NONE).debts().get(0);
  }

  Duty duty(Debt debt, int index) {
    return duties.get(debt.duty(index));
  }

  /** Says whether some duty of a debt passes a test. */
  boolean has(Debt debt, Predicate<Duty> test) {
    for (int index = 0; index < debt.size(); index++) {
      if (test.test(duty(debt, index))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the numbers of the duties that the state before has put off, and that have no end. */
  static IntList overdue(Debt debt) {
    IntList overdue = new IntArrayList();
    for (int index = 0; index < debt.size(); index++) {
      if (debt.strength(index) == -OVERDUE) {
        overdue.add(debt.duty(index));
      }
    }
    return overdue;
  }

  /** Takes the observer's state to be a deadlock, which repeats for ever, or no longer does. */
  void setForever(boolean forever) {
    this.forever = forever;
  }

  Ways ways(Debt debt) {
    Ways ways = Ways.MET;
    for (int index = 0; index < debt.size() && !ways.decides(true); index++) {
      ways = ways.join(true, ways(duty(debt, index), debt.strength(index)), checkpoint);
    }
    return ways;
  }

  Ways ways(Goal goal, Bindings bindings) {
    if (goal instanceof Goal.Now now) {
      return Ways.of(observer.shows(now, bindings));
    } else if (goal instanceof Goal.Stuck stuck) {
      return Ways.of(observer.shows(stuck));
    } else if (goal instanceof Goal.Junction junction) {
      return join(junction.both(), ways(junction.left(), bindings), junction.right(), bindings);
    } else if (goal instanceof Goal.Quantified quantified) {
      return quantified(quantified, bindings);
    } else if (goal instanceof Goal.Step step) {
      return step(step, bindings, List.of());
    } else if (goal instanceof Goal.Next next) {
      return forever
          ? ways(next.operand(), bindings)
          : handOn(next.operand(), next.carried(), bindings);
    }
    Goal.Until until = (Goal.Until) goal;
    return until(until, bindings, until.from(), until.to());
  }

  private Ways ways(Duty duty, long strength) {
    if (duty.goal() instanceof Goal.Until until) {
      return until(until, duty.bindings(), duty.delay(), Math.abs(strength));
    } else if (duty.goal() instanceof Goal.Step step) {
      return step(step, duty.bindings(), duty.read());
    }
    return ways(duty.goal(), duty.bindings());
  }

  private Ways join(boolean both, Ways first, Goal second, Bindings bindings) {
    return first.decides(both) ? first : first.join(both, ways(second, bindings), checkpoint);
  }

  private Ways quantified(Goal.Quantified goal, Bindings bindings) {
    Ways ways = Ways.of(goal.every());
    try (Inspector.Matches matches = observer.inspector().matches(goal.selection(), bindings)) {
      while (!ways.decides(goal.every()) && matches.next()) {
        ways = join(goal.every(), ways, goal.body(), matches.bindings());
      }
    }
    return ways;
  }

  private Ways step(Goal.Step step, Bindings bindings, List<List<Value>> earlier) {
    Lookahead lookahead = step.lookahead();
    Inspector state = observer.inspector();
    List<List<Value>> read = lookahead.read(earlier, state, bindings);
    while (forever && read.size() < lookahead.states()) {
      read = lookahead.read(read, state, bindings);
    }
    return read.size() == lookahead.states()
        ? Ways.of(lookahead.holds(read, state) == step.wanted())
        : owe(new Duty(step, step.carried(), bindings, 0, read), 0);
  }

  /** Unfolds an until whose window is from so many steps ahead to so many. */
  private Ways until(Goal.Until until, Bindings bindings, long from, long to) {
    boolean release = until.release();
    if (from > 0) {
      Ways left = ways(until.left(), bindings);
      return forever
          ? join(!release, left, until.right(), bindings)
          : putOff(until, bindings, left, from - 1, to == ENDLESS ? ENDLESS : to - 1);
    }
    Ways right = ways(until.right(), bindings);
    if (forever || to == 0 || right.decides(release)) {
      return right;
    }
    long rest = until.to() != ENDLESS ? to - 1 : release ? ENDLESS : OVERDUE;
    Ways later = putOff(until, bindings, ways(until.left(), bindings), 0, rest);
    return right.join(release, later, checkpoint);
  }

  private Ways putOff(Goal.Until until, Bindings bindings, Ways left, long from, long to) {
    boolean both = !until.release();
    return left.decides(both) ? left : left.join(both, owe(until, bindings, from, to), checkpoint);
  }

  /** Leaves a whole goal to the next state. */
  private Ways handOn(Goal goal, Goal.Carried carried, Bindings bindings) {
    return goal instanceof Goal.Until until
        ? owe(until, bindings, until.from(), until.to())
        : owe(new Duty(goal, carried, bindings, 0, List.of()), 0);
  }

  /** The sooner an until ends the harder it is to meet, and the later a release does. */
  private Ways owe(Goal.Until until, Bindings bindings, long from, long to) {
    Duty duty = new Duty(until, until.carried(), bindings, from, List.of());
    return owe(duty, until.release() ? to : -to);
  }

  private Ways owe(Duty duty, long strength) {
    return new Ways(List.of(Debt.of(duties.number(duty), strength)));
  }
}
