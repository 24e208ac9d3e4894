package org.dbam.cli.internal.partition;

/** So many out of so many. */
public record Fraction(long part, long whole) {
  /** Returns the part's share of the whole, which is 0 if there is nothing. */
  public double share() {
    return whole == 0 ? 0 : (double) part / whole;
  }
}
