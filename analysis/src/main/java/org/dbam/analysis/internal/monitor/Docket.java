package org.dbam.analysis.internal.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.dbam.analysis.internal.query.Network;
import org.dbam.analysis.internal.query.Reader;
import org.jspecify.annotations.Nullable;

/**
 * What a run still owes to one property, as claims that must all be met.
 *
 * <p>A claim that a state leaves as it was <em>sleeps</em>, until something that it read changes or
 * its time comes. So a state costs the claims that it concerns, however many are open.
 */
final class Docket {
  private final Point point;
  private final Network network;

  /** Oldest first, so that which of them a deadlock breaks first does not depend on a hash. */
  private final Map<Claim, Duty> duties = new LinkedHashMap<>();

  private final NavigableSet<Duty> timed =
      new TreeSet<>(
          Comparator.<Duty>comparingDouble(duty -> duty.due)
              .thenComparingLong(duty -> duty.serial));
  private final List<Duty> awake = new ArrayList<>();
  private final List<Duty> fated = new ArrayList<>();
  private final List<Claim> incoming = new ArrayList<>();
  private final Function<Obligation, Claim> next;
  private long serials;
  private long open;
  private double due = Double.POSITIVE_INFINITY;
  private double passed;
  private Claim.@Nullable Broken breach;

  /** One of the claims. */
  private final class Duty extends Reader {
    private final Claim claim;
    private final double due;
    private final long serial = serials++;
    private boolean isAwake;
    private boolean isDropped;

    Duty(Claim claim) {
      this.claim = claim;
      due = claim.due();
    }

    @Override
    protected void outdated() {
      if (!isAwake) {
        isAwake = true;
        awake.add(this);
      }
    }
  }

  Docket(Point point) {
    this.point = point;
    network = point.situation.network();
    next = obligation -> obligation.next(point);
  }

  /** Returns why the property is violated, or null if it is not. */
  Claim.@Nullable Broken breach() {
    return breach;
  }

  boolean isEmpty() {
    return duties.isEmpty();
  }

  /** Returns how many claims keep the run from ending well here. */
  long open() {
    return open;
  }

  /**
   * Returns the first time whose passing changes a claim. Whether a state is a deadlock is so from
   * its beginning, so no later time passes while a claim waits to hear of that.
   */
  double due() {
    return fated.isEmpty() || due <= point.entered ? due : Double.POSITIVE_INFINITY;
  }

  /** Says whether a claim waits for a time, or to hear of a deadlock. */
  boolean isInSuspense() {
    return due < Double.POSITIVE_INFINITY || !fated.isEmpty();
  }

  /** Returns how far it has come in the present state. */
  double now() {
    return Math.max(point.entered, passed);
  }

  /** Takes the property on, in the first state. */
  void begin(Goal property) {
    incoming.add(property.expand(point, Scope.NONE));
    admit();
  }

  /** Judges the state that the point has just entered. */
  void advance() {
    if (point.isFrozen()) {
      duties.values().forEach(Duty::outdated);
    } else if (due <= point.now) {
      timed.stream().takeWhile(duty -> duty.due <= point.now).forEach(Duty::outdated);
    }
    if (awake.isEmpty()) {
      return;
    }
    int restless = 0;
    for (int at = 0; at < awake.size(); at++) {
      Duty duty = awake.get(at);
      if (!duty.isDropped && advance(duty)) {
        awake.set(restless++, duty);
      } else {
        duty.isAwake = false;
      }
    }
    awake.subList(restless, awake.size()).clear();
    admit();
  }

  /** Lets the time that is {@link #due} pass, in the present state. */
  void pass() {
    passed = Math.max(passed, due);
    point.now = now();
    Duty duty = timed.first();
    drop(duty);
    incoming.add(duty.claim.map(obligation -> obligation.pass(point)));
    admit();
  }

  /** Decides what has waited to hear whether the present state is a deadlock. */
  void decideFate() {
    if (fated.isEmpty()) {
      return;
    }
    for (Duty duty : fated) {
      if (!duty.isDropped) {
        drop(duty);
        incoming.add(
            duty.claim.map(it -> it instanceof Obligation.Fated fate ? fate.decide(point) : it));
      }
    }
    fated.clear();
    admit();
  }

  /** Gives up all claims. */
  void clear() {
    List.copyOf(duties.values()).forEach(this::drop);
    due = Double.POSITIVE_INFINITY;
  }

  /** Judges one claim, and says whether it stays and has to be judged in the next state too. */
  private boolean advance(Duty duty) {
    point.restless = false;
    Reader outer = network.begin(duty);
    Claim rest;
    try {
      rest = Junction.simplify(duty.claim.map(next));
    } finally {
      network.end(outer);
    }
    if (!rest.equals(duty.claim)) {
      incoming.add(rest);
      if (!Junction.conjuncts(rest).contains(duty.claim)) {
        drop(duty);
        return false;
      }
    }
    return point.restless;
  }

  private void admit() {
    for (int at = 0; at < incoming.size(); at++) {
      Claim claim = incoming.get(at);
      if (claim instanceof Claim.Broken broken) {
        breach = breach == null ? broken : breach;
      } else if (!(claim instanceof Claim.Met)) {
        Junction.conjuncts(claim).forEach(this::admit);
      }
    }
    incoming.clear();
    due = timed.isEmpty() ? Double.POSITIVE_INFINITY : timed.first().due;
  }

  private void admit(Claim claim) {
    if (!duties.containsKey(claim)) {
      Duty duty = new Duty(claim);
      duties.put(claim, duty);
      open += claim.mayRemain() ? 0 : 1;
      duty.outdated();
      if (duty.due < Double.POSITIVE_INFINITY) {
        timed.add(duty);
      }
      if (claim.asksFate()) {
        fated.add(duty);
      }
    }
  }

  private void drop(Duty duty) {
    duty.isDropped = true;
    duties.remove(duty.claim);
    open -= duty.claim.mayRemain() ? 0 : 1;
    if (duty.due < Double.POSITIVE_INFINITY) {
      timed.remove(duty);
    }
    network.dismiss(duty);
  }
}
