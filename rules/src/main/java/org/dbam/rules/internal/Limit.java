package org.dbam.rules.internal;

import java.util.Locale;

/**
 * A bound on what one text may ask for. A few lines can stand for more than any machine holds, and
 * their author is better served by a quick refusal. A system property sets each bound.
 */
public enum Limit {
  NESTING(5_000_000, "brackets open at once"),
  NODES(50_000_000, "nodes, counting every copy made while reading"),
  INSTANCES(1_000_000, "instances of rules and predicates"),
  VALUES(2_000_000, "values in parameter sets"),
  OPEN(5_000_000, "operands and operators in open rules, with every name expanded"),
  STEPS(200_000_000, "steps of evaluation"),
  DEPTH(200, "levels of nesting in a property, with every query expanded"),
  FORMULAS(1_000_000, "operands and operators in properties, with every name expanded");

  private final long standard;
  private final String what;

  Limit(long standard, String what) {
    this.standard = standard;
    this.what = what;
  }

  /** Returns the name of the system property that sets this limit. */
  public String property() {
    return "dbam.limit." + name().toLowerCase(Locale.ROOT);
  }

  /** Starts to count against the limit now in force. */
  public Meter newMeter() {
    return new Meter(this, Long.getLong(property(), standard));
  }

  /** How much of a limit has been used. */
  public static final class Meter {
    private final Limit limit;
    private final long bound;
    private long used;

    private Meter(Limit limit, long bound) {
      this.limit = limit;
      this.bound = bound;
    }

    /** Returns how much has been charged. */
    public long used() {
      return used;
    }

    /** Says whether so much more can be charged. */
    public boolean allows(long amount) {
      return amount <= bound - used;
    }

    /** Counts something before it is made, and blames the position if it is too much. */
    public void charge(long amount, int position) {
      if (!allows(amount)) {
        throw new SourceError(
            position,
            String.format(
                Locale.ROOT,
                "this goes past the limit of %,d %s; the Java option -D%s=N raises it",
                bound,
                limit.what,
                limit.property()));
      }
      used += amount;
    }

    /** Gives back what was charged for something that has ended. */
    public void refund(long amount) {
      used -= amount;
    }
  }

  /** Multiplies two counts. A product that overflows is past every limit. */
  public static long times(long one, long other) {
    return other != 0 && one > Long.MAX_VALUE / other ? Long.MAX_VALUE : one * other;
  }
}
