package org.dbam.benchmarks.internal.measure;

import java.io.Serializable;

/**
 * How long a comparison takes.
 *
 * @param warmUp the seconds for which each side's readings are thrown away, which is at least one
 * @param stint about how many seconds a reading lasts, if its work can be cut to size
 * @param repeats the readings of each side that count
 */
public record Effort(double warmUp, double stint, int repeats) implements Serializable {
  /** For figures that are to be published. */
  public static final Effort FULL = new Effort(3, 0.5, 5);

  /** For tuning. */
  public static final Effort QUICK = new Effort(1, 0.2, 3);
}
