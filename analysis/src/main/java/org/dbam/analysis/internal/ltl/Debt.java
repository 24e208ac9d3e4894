package org.dbam.analysis.internal.ltl;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All that a run still has to do: a state of the tableau. It is an immutable set of {@linkplain
 * Duty duties}, by their numbers. Each has a <em>strength</em>, and implies the same duty with
 * less.
 */
final class Debt {
  static final Debt NOTHING = new Debt(new int[0], new long[0]);

  /** In ascending order. */
  private final int[] duties;

  private final long[] strengths;

  private Debt(int[] duties, long[] strengths) {
    this.duties = duties;
    this.strengths = strengths;
  }

  static Debt of(int duty, long strength) {
    return new Debt(new int[] {duty}, new long[] {strength});
  }

  int size() {
    return duties.length;
  }

  int duty(int index) {
    return duties[index];
  }

  long strength(int index) {
    return strengths[index];
  }

  /** Returns the debt of having both, which keeps only the stronger of like duties. */
  Debt and(Debt other) {
    int[] all = new int[size() + other.size()];
    long[] strongest = new long[all.length];
    int count = 0;
    for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); count++) {
      int duty = Math.min(dutyOrLast(mine), other.dutyOrLast(theirs));
      long strength = dutyOrLast(mine) == duty ? strengths[mine++] : Long.MIN_VALUE;
      if (other.dutyOrLast(theirs) == duty) {
        strength = Math.max(strength, other.strengths[theirs++]);
      }
      all[count] = duty;
      strongest[count] = strength;
    }
    return new Debt(Arrays.copyOf(all, count), Arrays.copyOf(strongest, count));
  }

  /** Says whether this has each duty of another, at least as strongly. */
  boolean implies(Debt other) {
    int mine = 0;
    for (int theirs = 0; theirs < other.size(); theirs++) {
      while (dutyOrLast(mine) < other.duties[theirs]) {
        mine++;
      }
      if (dutyOrLast(mine) != other.duties[theirs] || strengths[mine] < other.strengths[theirs]) {
        return false;
      }
    }
    return true;
  }

  /** Returns one value for all debts that differ from this only in their strengths. */
  Debt outline() {
    return new Debt(duties, new long[size()]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Debt that
        && Arrays.equals(duties, that.duties)
        && Arrays.equals(strengths, that.strengths);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (int index = 0; index < size(); index++) {
      hash = HashCommon.mix(HashCommon.mix(hash + duties[index] + 1) + strengths[index]);
    }
    return Long.hashCode(hash);
  }

  private int dutyOrLast(int index) {
    return index < size() ? duties[index] : Integer.MAX_VALUE;
  }
}
