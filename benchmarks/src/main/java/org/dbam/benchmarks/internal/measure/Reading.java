package org.dbam.benchmarks.internal.measure;

/**
 * One measurement.
 *
 * @param remark what a reader needs to know beside the value, or nothing
 */
public record Reading(double value, String remark) {
  /** Makes a reading with no remark. */
  public Reading(double value) {
    this(value, "");
  }
}
