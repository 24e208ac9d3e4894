package org.dbam.reaction.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.seek.Quest.Aim;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply;
import org.jspecify.annotations.Nullable;

/**
 * Counts each guest's occurrences: from the sums where those are exact, and otherwise by search.
 */
final class OccurrenceCounter {
  /** Up to here, the rounding in the members' shares of a sum stays well below a half. */
  private static final double MOST_COUNTABLE = 1e14;

  private OccurrenceCounter() {}

  /**
   * Returns the counts.
   *
   * @param untouched the state, if the client has it and nothing has been drawn from it
   */
  static long[] counts(Conductor conductor, Program program, @Nullable Bigraph untouched) {
    long[] counts = new long[program.guests().size()];
    if (untouched != null) {
      countFromSums(conductor, program, untouched, counts);
    }
    int[] guests =
        conductor.stocked(
            IntStream.range(0, counts.length).filter(guest -> counts[guest] == 0).toArray());
    Hunt hunt = Hunt.begin(conductor, program, Hunt.Lane.EXISTENCE, guests, Aim.COUNT);
    while (!hunt.advance(Hunt.FULL_WAVE)) {
      if (conductor.isStopped()) {
        conductor.checkPlugins();
        throw new CancellationException("the machine was stopped while it counted occurrences");
      }
    }
    for (int quest = 0; quest < guests.length; quest++) {
      counts[guests[quest]] = Math.round(hunt.total(quest));
    }
    return counts;
  }

  /** Leaves 0 where only a search can tell. */
  private static void countFromSums(
      Conductor conductor, Program program, Bigraph state, long[] counts) {
    List<Reply.Sizes> sizes = conductor.ask(new Order.Measure(), Reply.Sizes.class);
    for (Guest guest : program.guests()) {
      double candidates = conductor.candidates(guest.index());
      if (candidates > 0 && sizes.stream().allMatch(size -> size.tight()[guest.index()])) {
        double count =
            candidates * Shortcut.occurrencesPerCandidate(guest, state, program.labels());
        if (count > MOST_COUNTABLE) {
          throw new UnsupportedOperationException(
              String.format(
                  Locale.ROOT,
                  "%s occurs about %.3g times, which is too many to count exactly",
                  guest.name(),
                  count));
        }
        counts[guest.index()] = Math.round(count);
      }
    }
  }
}
