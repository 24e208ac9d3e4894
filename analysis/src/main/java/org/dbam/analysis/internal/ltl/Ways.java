package org.dbam.analysis.internal.ltl;

import java.util.ArrayList;
import java.util.List;

/**
 * The ways in which a state can meet a goal, each with the debt that it leaves to the next state.
 * None implies another, since a run that can pay the harder debt can pay the easier.
 */
record Ways(List<Debt> debts) {
  static final Ways FAILED = new Ways(List.of());
  static final Ways MET = new Ways(List.of(Debt.NOTHING));

  static Ways of(boolean met) {
    return met ? MET : FAILED;
  }

  /** Says whether the goal is met whatever follows. */
  boolean isMet() {
    return debts.size() == 1 && debts.get(0).size() == 0;
  }

  /** Says whether this is the result of a conjunction, or else a disjunction, whatever is added. */
  boolean decides(boolean both) {
    return both ? debts.isEmpty() : isMet();
  }

  /**
   * Returns the ways to meet both of two goals, or else either.
   *
   * @param checkpoint is run now and then, and may end the work by throwing
   */
  Ways join(boolean both, Ways other, Runnable checkpoint) {
    if (decides(both) || other.decides(!both)) {
      return this;
    }
    if (other.decides(both) || decides(!both)) {
      return other;
    }
    List<Debt> easiest = new ArrayList<>(both ? List.of() : debts);
    for (Debt theirs : other.debts) {
      if (both) {
        for (Debt mine : debts) {
          checkpoint.run();
          offer(easiest, mine.and(theirs));
        }
      } else {
        offer(easiest, theirs);
      }
    }
    return new Ways(easiest);
  }

  private static void offer(List<Debt> easiest, Debt debt) {
    for (Debt known : easiest) {
      if (debt.implies(known)) {
        return;
      }
    }
    easiest.removeIf(known -> known.implies(debt));
    easiest.add(debt);
  }
}
