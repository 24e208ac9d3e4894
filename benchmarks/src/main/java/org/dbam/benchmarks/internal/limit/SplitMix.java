package org.dbam.benchmarks.internal.limit;

/** SplitMix64, scaled by a multiplication: a division would cost more than a hand-coded move. */
final class SplitMix {
  private long state;

  /** Starts the sequence that a seed fixes. */
  SplitMix(long seed) {
    state = seed;
  }

  /** Returns a number from 0 up to a positive bound, which is left out. */
  int below(int bound) {
    return (int) below((long) bound);
  }

  /** As {@link #below(int)}, for a bound under 2^62. */
  long below(long bound) {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    bits ^= bits >>> 31;
    return Math.multiplyHigh(bits >>> 1, 2 * bound);
  }
}
