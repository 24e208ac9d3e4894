package org.dbam.reaction.internal.run;

import org.dbam.core.Condition;
import org.dbam.core.Model;
import org.dbam.embedding.internal.Dice;
import org.dbam.reaction.Summary;

/** A way of taking turns among the members. */
interface Schedule {
  /** Chooses lockstep where what may fire depends on the whole state, or if it is asked for. */
  static Summary.Scheduling choose(Model model, boolean lockstep) {
    if (model.kind() != Model.Kind.BRS) {
      return new Summary.Scheduling(
          true, "the rules have " + (model.kind() == Model.Kind.SBRS ? "rates" : "weights"));
    }
    if (model.classes().size() > 1) {
      return new Summary.Scheduling(true, "the rules have priorities");
    }
    return model.rules().stream()
        .filter(rule -> rule.conditions().stream().anyMatch(c -> c.scope() == Condition.Scope.CTX))
        .findFirst()
        .map(rule -> new Summary.Scheduling(true, rule.name() + " has an 'in ctx' condition"))
        .orElse(
            new Summary.Scheduling(
                lockstep,
                lockstep
                    ? "it was asked for"
                    : "a brs with one class of rules and no 'in ctx' condition"));
  }

  /** Deals draws by systematic sampling, so that each member expects exactly its share. */
  static long[] deal(long draws, double[] stocks, Dice dice) {
    double total = 0;
    for (double stock : stocks) {
      total += stock;
    }
    double offset = dice.below(1);
    double sum = 0;
    long dealt = 0;
    long[] shares = new long[stocks.length];
    for (int member = 0; member < shares.length; member++) {
      sum += stocks[member];
      long upTo = Math.min(draws, (long) (sum / total * draws + offset));
      shares[member] = upTo - dealt;
      dealt = upTo;
    }
    return shares;
  }

  /**
   * Takes so many steps if it can, and none after a model time.
   *
   * @param whenQuiet called whenever the network is quiet after reactions
   */
  Summary.Stop run(long steps, double until, Runnable whenQuiet);

  /** Forgets what it knew of a state that an update has changed, and settles the new one. */
  void restart();

  /** Lets the model time pass up to a point, before which no reaction is due. */
  default void idleUntil(double time) {}

  /** Returns the steps so far: the reactions of ordinary classes. */
  long steps();

  /** Returns the model time, which is the number of steps unless the rules have rates. */
  default double time() {
    return (double) steps();
  }
}
