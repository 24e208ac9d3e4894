package org.dbam.analysis.internal.monitor;

import org.dbam.analysis.Finding;
import org.dbam.analysis.Verdict;
import org.dbam.analysis.internal.logic.Fault;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.core.internal.Words;
import org.dbam.rules.ModelException;
import org.jspecify.annotations.Nullable;

/** One property before a {@link Tribunal}, and what any thread may be told of it. */
final class Case {
  final Goal goal;
  final Docket docket;
  private final String name;
  private volatile @Nullable Finding decision;

  /** How many obligations were open when it was last adjourned. */
  private volatile long open;

  Case(String name, Goal goal, Docket docket) {
    this.name = name;
    this.goal = goal;
    this.docket = docket;
  }

  /** Leaves it undecided for now. Most states change nothing, and are spared a volatile write. */
  void adjourn() {
    if (open != docket.open()) {
      open = docket.open();
    }
  }

  /** Decides that the property holds, however the run goes on. */
  void uphold(String reason) {
    decision = new Finding(name, Verdict.HOLDS, true, reason, null, null);
  }

  /** Decides that the property is violated. */
  Finding convict(String reason, Finding.Violation violation) {
    Finding finding = new Finding(name, Verdict.VIOLATED, true, reason, violation, null);
    decision = finding;
    docket.clear();
    return finding;
  }

  /** Leaves the property unknown for good, and returns the fault with its place. */
  ModelException dismiss(Fault fault, Specification specification) {
    ModelException located = fault.located(specification, name);
    decision = new Finding(name, Verdict.UNKNOWN, true, fault.reason(), null, located);
    docket.clear();
    return located;
  }

  /**
   * Returns the decision, or else what the run has shown so far.
   *
   * @param upTo the last step that has been judged, or -1
   * @param inTouch whether all members can be reached
   */
  Finding finding(long upTo, boolean inTouch) {
    long obligations = open;
    Finding decided = decision;
    if (decided != null) {
      return decided;
    } else if (upTo < 0) {
      return forNow(Verdict.UNKNOWN, "the run has not begun");
    } else if (!inTouch) {
      return forNow(Verdict.UNKNOWN, "a member has failed or cannot be reached");
    } else if (obligations > 0) {
      String verb = obligations == 1 ? " is" : " are";
      return forNow(Verdict.UNKNOWN, Words.count(obligations, "obligation") + verb + " still open");
    }
    return forNow(Verdict.HOLDS, "true up to step " + upTo);
  }

  private Finding forNow(Verdict verdict, String reason) {
    return new Finding(name, verdict, false, reason, null, null);
  }
}
