package org.dbam.embedding.internal;

/**
 * A small, fast source of randomness (SplitMix64) whose sequence a seed fixes on every JVM. It can
 * be reseeded, so that a decision made on one store can be made again on another.
 */
public final class Dice {
  private long state;

  public Dice(long seed) {
    state = seed;
  }

  /** Returns dice for one of several users of a seed, whose sequences have nothing in common. */
  public static Dice stream(long seed, int user) {
    return new Dice(streamSeed(seed, user));
  }

  /** Returns the seed of those dice. */
  public static long streamSeed(long seed, int user) {
    return new Dice(new Dice(seed).nextLong() + user).nextLong();
  }

  public Dice reseed(long seed) {
    state = seed;
    return this;
  }

  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Returns a number from 0 up to, but not including, a bound. */
  public double below(double bound) {
    return (nextLong() >>> 11) * 0x1p-53 * bound;
  }

  /** Returns a whole number from 0 up to, but not including, a bound. */
  public int index(int bound) {
    return (int) below(bound);
  }

  /** Says yes with probability {@code part / whole}, and uses no randomness if that is certain. */
  public boolean chance(double part, double whole) {
    return part >= whole || below(whole) < part;
  }

  /** Returns an index with probability in proportion to its weight, given their positive sum. */
  public int weighted(double[] weights, double sum) {
    double rest = below(sum);
    int chosen = 0;
    for (int i = 0; i < weights.length && rest >= 0; i++) {
      if (weights[i] > 0) {
        chosen = i;
        rest -= weights[i];
      }
    }
    return chosen;
  }
}
