package org.dbam.reaction.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.seek.Quest.Aim;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.run.Hunt.Lane;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one occurrence among some guests by weight, in a state that stands still, and fires it.
 *
 * <p>Each try is a draw from the members' totals, at a rate that bounds the true one, and a null
 * event makes up the difference (thinning, as in KaSim). While tries fail, an exact search advances
 * beside them at about the same cost. Once it is complete the true rate is known, and the next try
 * cannot fail. Guests whose weights have no bound are weighed by exact search from the start.
 *
 * <p>A veto is a null event too. While those go on a {@link Canvass} advances beside them, and
 * gives the rate of what would be accepted.
 */
final class Contest {
  /**
   * About how many nodes a search can try in the time of one null event, alone and in a cluster.
   */
  private static final int SEARCH_RATE_ALONE = 16;

  private static final int SEARCH_RATE_CLUSTERED = 1 << 14;
  private static final int PATIENCE_CLUSTERED = 4;

  /** The least that a wave may cost, in null events. */
  private static final int SHORTEST_WAVE = 16;

  /** A refusal that cost a whole search uses up more patience than one that cost a draw. */
  private static final int SEARCHED_REFUSAL = 32;

  /** About how many draws take as long as one wave of a canvass on one member. */
  private static final int DRAWS_PER_WAVE = 1 << 10;

  private final Conductor conductor;
  private final Stage stage;
  private final Program program;
  private final Gates gates;
  private final Dice dice;
  private final int members;
  private final int[] guests;
  private final int[] unweighed;

  /** What a candidate of each guest weighs at most, or 0 if it is not to be drawn. */
  private final double[] worth;

  /** The rate of each guest on each member, and then that of the guests without a bound. */
  private final double[] rates;

  private final long searchRate;
  private final int patience;
  private final boolean mayBeWeightless;
  private double rate;
  private @Nullable Setbacks setbacks;

  /** What a contest learns while its tries fail. Most are over before they need any of it. */
  private final class Setbacks {
    final boolean[] shut = new boolean[guests.length];
    long searchAfter = (long) Math.min(patience, 4 * candidates());
    long nulls;
    long refusals;
    long canvassAfter = Canvass.PATIENCE;
    @Nullable Boolean open;
    @Nullable Hunt unbounded;
    @Nullable Hunt hunt;
    @Nullable Hunt complete;
    @Nullable Canvass canvass;
  }

  /** Makes a contest among some guests, which is held anew with each {@link #begin}. */
  Contest(
      Conductor conductor,
      Stage stage,
      Program program,
      Gates gates,
      Dice dice,
      int[] guests,
      int patience) {
    this.conductor = conductor;
    this.stage = stage;
    this.gates = gates;
    this.dice = dice;
    this.guests = guests;
    this.program = program;
    members = conductor.members();
    unweighed = Arrays.stream(guests).filter(program::isUnbounded).toArray();
    worth =
        Arrays.stream(guests)
            .mapToDouble(g -> program.isUnbounded(g) ? 0 : program.judges().get(g).worth())
            .toArray();
    mayBeWeightless =
        unweighed.length > 0
            || Arrays.stream(guests).anyMatch(g -> program.guests().get(g).hasWeightless());
    rates = new double[guests.length * members + 1];
    searchRate = members == 1 ? SEARCH_RATE_ALONE : SEARCH_RATE_CLUSTERED;
    this.patience = members == 1 ? patience : Math.min(patience, PATIENCE_CLUSTERED);
  }

  /** Returns the guests. Do not change the array. */
  int[] guests() {
    return guests;
  }

  /** Says whether a guest can have an occurrence that no try will fire. */
  boolean mayBeWeightless() {
    return mayBeWeightless;
  }

  /** Forgets all earlier tries, which were made in another state. */
  void begin() {
    setbacks = null;
    if (stage.hasStock(unweighed)) {
      weighUnbounded();
    }
    for (int at = 0; at < guests.length; at++) {
      if (gates.wasShut(guests[at])) {
        askGates(at);
      }
    }
    weigh();
  }

  /** Returns the rate of the next try, which is 0 if no occurrence has any weight. */
  double rate() {
    return rate;
  }

  /** Says whether a try can ever succeed, which takes a search the first time. */
  boolean isOpen() {
    Setbacks learnt = setbacks();
    if (learnt.open == null) {
      learnt.open = Hunt.findsAny(conductor, program, stage.stocked(guests));
    }
    return learnt.open;
  }

  /** Returns how much patience vetoes have used up. */
  long refusals() {
    return setbacks == null ? 0 : setbacks.refusals;
  }

  /** Says whether there have been vetoes, and repeated canvasses find nothing else. */
  boolean isAllVetoed() {
    Setbacks learnt = setbacks();
    if (learnt.canvass != null && learnt.canvass.hunt().total() > 0) {
      return false;
    }
    for (long refused = learnt.refusals; refused > 0; ) {
      Canvass again = new Canvass(conductor, program, stage.stocked(guests));
      learnt.canvass = null;
      if (again.findsAny() || conductor.isStopped()) {
        return false;
      }
      refused += Math.max(1, again.refusals());
      if (refused >= Canvass.PATIENCE) {
        return true;
      }
    }
    return false;
  }

  /** Makes a try, which must have a positive rate, and says whether a reaction has fired. */
  boolean attempt() {
    long before = stage.reactions();
    long refusedBefore = conductor.refusals();
    Hunt found = setbacks == null ? null : setbacks.complete;
    int index = found == null ? dice.weighted(rates, rate) : rates.length - 1;
    boolean searched = index == rates.length - 1;
    if (searched) {
      requireNonNull(found == null ? setbacks().unbounded : found).fireOne(dice);
    } else if (members == 1) {
      stage.draw(0, guests[index]);
    } else {
      stage.draw(index % members, guests[index / members]);
    }
    if (stage.reactions() > before) {
      return true;
    }
    if (conductor.refusals() > refusedBefore) {
      vetoed(setbacks(), searched);
    } else {
      missed(setbacks());
    }
    weigh();
    return false;
  }

  private Setbacks setbacks() {
    if (setbacks == null) {
      setbacks = new Setbacks();
    }
    return setbacks;
  }

  private double candidates() {
    double sum = 0;
    for (int guest : guests) {
      sum += stage.candidates(guest);
    }
    return sum;
  }

  private void weigh() {
    Setbacks learnt = setbacks;
    if (learnt != null && learnt.complete != null) {
      rate = learnt.complete.total();
      return;
    }
    double sum = learnt == null || learnt.unbounded == null ? 0 : learnt.unbounded.total();
    rates[rates.length - 1] = sum;
    for (int at = 0; at < guests.length; at++) {
      double each = learnt != null && learnt.shut[at] ? 0 : worth[at];
      for (int member = 0; member < members; member++) {
        double share = each * stage.candidates(member, guests[at]);
        rates[at * members + member] = share;
        sum += share;
      }
    }
    rate = sum;
  }

  private void askGates(int at) {
    if (stage.candidates(guests[at]) > 0 && gates.shutOut(guests[at])) {
      setbacks().shut[at] = true;
    }
  }

  private void missed(Setbacks learnt) {
    for (int at = 0; learnt.nulls == 0 && at < guests.length; at++) {
      if (!learnt.shut[at]) {
        askGates(at);
      }
    }
    if (++learnt.nulls > learnt.searchAfter) {
      weigh();
      if (rate > 0) {
        search(learnt);
      }
    }
  }

  /** A search keeps one occurrence, so after that is vetoed it has to be made again. */
  private void vetoed(Setbacks learnt, boolean searched) {
    learnt.refusals += searched ? SEARCHED_REFUSAL : 1;
    if (learnt.refusals >= learnt.canvassAfter) {
      if (learnt.canvass == null) {
        learnt.canvass = new Canvass(conductor, program, stage.stocked(guests));
      }
      if (learnt.canvass.advance()) {
        learnt.complete = learnt.canvass.hunt();
        return;
      }
      learnt.canvassAfter = learnt.refusals + (members == 1 ? DRAWS_PER_WAVE : SHORTEST_WAVE);
    }
    if (searched && learnt.complete != null) {
      learnt.complete = hunt(Lane.MAIN, guests).finish();
    } else if (searched) {
      weighUnbounded();
    }
  }

  private void weighUnbounded() {
    setbacks().unbounded = hunt(Lane.UNBOUNDED, unweighed).finish();
  }

  private void search(Setbacks learnt) {
    if (learnt.hunt == null) {
      learnt.hunt = hunt(Lane.MAIN, guests);
    }
    long nulls = learnt.nulls;
    if (learnt.hunt.advance(
        Math.min(searchRate * Math.max(nulls, SHORTEST_WAVE), Hunt.FULL_WAVE))) {
      learnt.complete = learnt.hunt;
    }
    learnt.searchAfter = Math.min(2 * nulls, nulls + Hunt.FULL_WAVE / searchRate);
  }

  private Hunt hunt(Lane lane, int[] targets) {
    return Hunt.begin(conductor, program, lane, stage.stocked(targets), Aim.WEIGH);
  }
}
