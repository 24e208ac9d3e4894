package org.dbam.reaction.internal.epoch;

import java.util.Map;
import org.dbam.reaction.internal.member.Reply.Tally;

/**
 * All that a run has done up to some point.
 *
 * @param time the model time, in an {@code sbrs}
 * @param firings those of each rule, by its bare name
 * @param reactions what each member has fired or proposed
 */
public record Past(
    long steps,
    double time,
    long nanos,
    Map<String, Long> firings,
    long[] reactions,
    Tally tally,
    long migrations,
    long recoveries) {
  /** Returns the past of a run that has only settled its initial state. */
  public static Past settling(Map<String, Long> firings) {
    return new Past(0, 0, 0, firings, new long[0], Tally.ZERO, 0, 0);
  }

  /** Returns the number of reactions of all classes. */
  public long allFirings() {
    return firings.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the same, after so many more recoveries. */
  public Past recovered(long times) {
    return new Past(steps, time, nanos, firings, reactions, tally, migrations, recoveries + times);
  }
}
