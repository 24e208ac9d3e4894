package org.dbam.benchmarks.internal.measure;

import java.io.Serializable;

/**
 * How long a comparison takes.
 *
 * @param warmUp the least seconds for which each side's readings are thrown away
 * @param patience the seconds after which a side counts as warm, even if it is still compiling
 * @param stint about how many seconds a reading lasts, if its work can be cut to size
 * @param repeats the readings of each side that count
 */
public record Effort(double warmUp, double patience, double stint, int repeats)
    implements Serializable {
  /** For figures that are to be published. */
  public static final Effort FULL = new Effort(2, 8, 0.5, 5);

  /** For tuning. */
  public static final Effort QUICK = new Effort(0.5, 3, 0.2, 3);
}
