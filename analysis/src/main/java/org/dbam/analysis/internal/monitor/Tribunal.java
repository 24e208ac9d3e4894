package org.dbam.analysis.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.dbam.analysis.Finding;
import org.dbam.analysis.internal.logic.Fault;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.analysis.internal.logic.Window;
import org.dbam.analysis.internal.query.Situation;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.reaction.internal.watch.Watcher;
import org.dbam.rules.ModelException;
import org.dbam.rules.internal.SourceError;
import org.jspecify.annotations.Nullable;

/**
 * Judges all the properties of a file on one run, state by state. Any thread may ask for its
 * findings.
 */
public final class Tribunal implements Watcher {
  private final Specification specification;
  private final Situation situation;
  private final Point point;
  private final List<Case> cases = new ArrayList<>();
  private final List<Case> undecided = new ArrayList<>();
  private Consumer<Finding> onViolation = finding -> {};
  private Consumer<ModelException> onFault = fault -> {};
  private volatile boolean stopping = true;
  private long step = -1;
  private double horizon;

  /**
   * Whether anything but the next state can change a claim, which for most properties it cannot.
   */
  private boolean suspense;

  private boolean engaged;

  /**
   * The last step that has been judged, for other threads. A lock would wait for all of a step's
   * writes.
   */
  private final AtomicLong judged = new AtomicLong(-1);

  private volatile boolean inTouch = true;
  private volatile boolean violated;

  /** Compiles the properties, for one run. */
  public Tribunal(Specification specification) {
    this.specification = specification;
    Traits traits = new Traits();
    situation = new Situation(specification, traits);
    point = new Point(situation);
    Compiler compiler = new Compiler(situation, traits);
    for (Specification.Property property : specification.properties()) {
      cases.add(new Case(property.name(), compiler.compile(property.formula()), new Docket(point)));
    }
    undecided.addAll(cases);
  }

  @Override
  public Model model() {
    return specification.model();
  }

  @Override
  public List<Motif> motifs() {
    return situation.motifs();
  }

  @Override
  public synchronized void engage() {
    if (engaged) {
      throw new IllegalStateException("a monitor watches one run, so make one for each machine");
    }
    engaged = true;
  }

  @Override
  public boolean hasBegun() {
    return step >= 0;
  }

  @Override
  public void entered(double time, double until, List<Match> changes) {
    if (suspense) {
      tell(Point.Fate.LIVES);
      pass(time);
    }
    step++;
    enter(time, changes, Point.Fate.UNKNOWN);
    lasted(until);
    judged.setRelease(step);
  }

  @Override
  public void retold(List<Match> matches) {
    situation.replaceExamples(matches);
  }

  @Override
  public void lasted(double time) {
    horizon = time;
    if (suspense) {
      pass(time);
    }
  }

  @Override
  public void rested(boolean deadlock) {
    tell(deadlock ? Point.Fate.DEADLOCKED : Point.Fate.LIVES);
    if (deadlock) {
      double again = Window.after(point.entered, 1);
      pass(again);
      enter(again, List.of(), Point.Fate.FROZEN);
    }
  }

  @Override
  public void setInTouch(boolean inTouch) {
    this.inTouch = inTouch;
  }

  @Override
  public boolean isSettled() {
    return undecided.isEmpty();
  }

  @Override
  public boolean objects() {
    return violated && stopping;
  }

  /** Sets whether it objects to a run that has violated a property, as it does at first. */
  public void setStopping(boolean stopping) {
    this.stopping = stopping;
  }

  /** Sets who hears of each property as it is violated. */
  public void setOnViolation(Consumer<Finding> listener) {
    onViolation = listener;
  }

  /** Sets who hears of each property as it meets a fault. */
  public void setOnFault(Consumer<ModelException> listener) {
    onFault = listener;
  }

  /** Returns what the run so far has shown, in the order of the file. */
  public List<Finding> findings() {
    long upTo = judged.getAcquire();
    return cases.stream().map(it -> it.finding(upTo, inTouch)).toList();
  }

  private void enter(double time, List<Match> changes, Point.Fate fate) {
    if (undecided.isEmpty()) {
      return;
    }
    double began = fate == Point.Fate.FROZEN ? point.entered : time;
    point.entered = time;
    point.now = time;
    point.fate = fate;
    situation.enter(changes);
    suspense = false;
    for (int at = 0; at < undecided.size(); at++) {
      Case current = undecided.get(at);
      try {
        if (step == 0 && !point.isFrozen()) {
          current.docket.begin(current.goal);
        } else {
          current.docket.advance();
        }
      } catch (SourceError fault) {
        dismiss(current, fault);
        at--;
        continue;
      }
      suspense |= current.docket.isInSuspense();
      at -= conclude(current, began, false) ? 1 : 0;
    }
    situation.network().tidy();
  }

  private void tell(Point.Fate fate) {
    point.fate = fate;
    for (int at = 0; at < undecided.size(); at++) {
      Case current = undecided.get(at);
      current.docket.decideFate();
      at -= conclude(current, current.docket.now(), current.docket.now() > point.entered) ? 1 : 0;
    }
    pass(horizon);
  }

  /** Lets all times before one pass, in their order, so that violations are told in that. */
  private void pass(double time) {
    for (Case first = firstDue(time); first != null; first = firstDue(time)) {
      try {
        first.docket.pass();
      } catch (SourceError fault) {
        dismiss(first, fault);
        continue;
      }
      conclude(first, point.now, true);
    }
  }

  private @Nullable Case firstDue(double before) {
    Case first = null;
    for (int at = 0; at < undecided.size(); at++) {
      if (undecided.get(at).docket.due() < (first == null ? before : first.docket.due())) {
        first = undecided.get(at);
      }
    }
    return first;
  }

  /**
   * Closes a case if its verdict can change no more, and says whether it has.
   *
   * @param timed whether the passing of time is what has changed it, and not a state
   */
  private boolean conclude(Case current, double time, boolean timed) {
    Claim.Broken breach = current.docket.breach();
    if (breach == null && !current.docket.isEmpty()) {
      current.adjourn();
      return false;
    }
    undecided.remove(current);
    boolean deadlock = point.fate == Point.Fate.DEADLOCKED || point.isFrozen();
    if (breach == null) {
      current.uphold(
          deadlock ? "true of the whole run, which ends in a deadlock" : "decided by step " + step);
      return true;
    }
    Finding.Violation violation =
        new Blame(specification.motifs(), situation).explain(breach, step, time);
    String reason =
        deadlock ? "the run has deadlocked" : timed ? "its time has run out" : "a state breaks it";
    Finding finding = current.convict(reason, violation);
    violated = true;
    onViolation.accept(finding);
    return true;
  }

  /** Closes a case whose arithmetic has failed, and leaves the others as they are. */
  private void dismiss(Case current, SourceError error) {
    undecided.remove(current);
    onFault.accept(current.dismiss(new Fault(error, "at step " + step), specification));
  }
}
