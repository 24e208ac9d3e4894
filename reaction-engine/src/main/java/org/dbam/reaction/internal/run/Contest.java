package org.dbam.reaction.internal.run;

import java.util.Arrays;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.seek.Quest.Aim;
import org.dbam.reaction.internal.member.Order;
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
  private final Program program;
  private final Gates gates;
  private final Dice dice;
  private final int[] guests;
  private final boolean[] shut;
  private final double[] rates;
  private final long searchRate;
  private long searchAfter;
  private long nulls;
  private @Nullable Boolean open;
  private @Nullable Hunt unbounded;
  private @Nullable Hunt hunt;
  private @Nullable Hunt complete;
  private @Nullable Canvass canvass;
  private long refusals;
  private long canvassAfter = Canvass.PATIENCE;

  /** Begins a contest among some guests that have candidates. */
  Contest(
      Conductor conductor, Program program, Gates gates, Dice dice, int[] guests, int patience) {
    this.gates = gates;
    shut = new boolean[guests.length];
    this.conductor = conductor;
    this.program = program;
    this.dice = dice;
    this.guests = guests;
    rates = new double[guests.length * conductor.members() + 1];
    boolean alone = conductor.members() == 1;
    searchRate = alone ? SEARCH_RATE_ALONE : SEARCH_RATE_CLUSTERED;
    double candidates = 0;
    boolean bounded = true;
    for (int guest : guests) {
      candidates += conductor.candidates(guest);
      bounded &= !program.isUnbounded(guest);
    }
    searchAfter =
        (long) Math.min(alone ? patience : Math.min(patience, PATIENCE_CLUSTERED), 4 * candidates);
    if (!bounded) {
      weighUnbounded();
    }
  }

  /** Returns the rate of the next try, which is 0 if no occurrence has any weight. */
  double rate() {
    if (complete != null) {
      return complete.total();
    }
    int members = conductor.members();
    double sum = unbounded == null ? 0 : unbounded.total();
    rates[rates.length - 1] = sum;
    for (int index = 0; index < rates.length - 1; index++) {
      int guest = guests[index / members];
      double worth =
          (shut[index / members] || program.isUnbounded(guest))
              ? 0
              : program.judges().get(guest).worth();
      rates[index] = worth * conductor.reports().get(index % members).candidates()[guest];
      sum += rates[index];
    }
    return sum;
  }

  /** Says whether a try can ever succeed, which takes a search the first time. */
  boolean isOpen() {
    if (open == null) {
      open = Hunt.findsAny(conductor, program, guests);
    }
    return open;
  }

  /** Returns how much patience vetoes have used up. */
  long refusals() {
    return refusals;
  }

  /** Says whether there have been vetoes, and repeated canvasses find nothing else. */
  boolean isAllVetoed() {
    if (canvass != null && canvass.hunt().total() > 0) {
      return false;
    }
    for (long refused = refusals; refused > 0; ) {
      Canvass again = new Canvass(conductor, program, guests);
      canvass = null;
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
    long before = conductor.reactions();
    long refusedBefore = conductor.refusals();
    int index = complete == null ? dice.weighted(rates, rate()) : rates.length - 1;
    Hunt found = complete == null ? unbounded : complete;
    boolean searched = index == rates.length - 1;
    if (found != null && searched) {
      found.fireOne(dice);
    } else {
      Order draw = new Order.Draw(guests[index / conductor.members()], conductor.clock());
      Hunt.orderOne(conductor, program, index % conductor.members(), draw);
    }
    if (conductor.reactions() > before) {
      return true;
    }
    if (conductor.refusals() > refusedBefore) {
      vetoed(searched);
      return false;
    }
    for (int at = 0; nulls == 0 && at < guests.length; at++) {
      shut[at] = gates.shutOut(guests[at]);
    }
    if (++nulls > searchAfter && rate() > 0) {
      search();
    }
    return false;
  }

  /** A search keeps one occurrence, so after that is vetoed it has to be made again. */
  private void vetoed(boolean searched) {
    refusals += searched ? SEARCHED_REFUSAL : 1;
    if (refusals >= canvassAfter) {
      Canvass current = canvass == null ? new Canvass(conductor, program, guests) : canvass;
      canvass = current;
      if (current.advance()) {
        complete = current.hunt();
        return;
      }
      canvassAfter = refusals + (conductor.members() == 1 ? DRAWS_PER_WAVE : SHORTEST_WAVE);
    }
    if (searched && complete != null) {
      complete = Hunt.begin(conductor, program, Lane.MAIN, guests, Aim.WEIGH).finish();
    } else if (searched) {
      weighUnbounded();
    }
  }

  private void weighUnbounded() {
    int[] unweighed = Arrays.stream(guests).filter(program::isUnbounded).toArray();
    unbounded = Hunt.begin(conductor, program, Lane.UNBOUNDED, unweighed, Aim.WEIGH).finish();
  }

  private void search() {
    Hunt current =
        hunt == null ? Hunt.begin(conductor, program, Lane.MAIN, guests, Aim.WEIGH) : hunt;
    hunt = current;
    if (current.advance(Math.min(searchRate * Math.max(nulls, SHORTEST_WAVE), Hunt.FULL_WAVE))) {
      complete = current;
    }
    searchAfter = Math.min(2 * nulls, nulls + Hunt.FULL_WAVE / searchRate);
  }
}
