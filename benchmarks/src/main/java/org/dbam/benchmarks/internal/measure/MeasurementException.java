package org.dbam.benchmarks.internal.measure;

/** A figure that could not be taken, or would not mean what it should. The message says why. */
public final class MeasurementException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes one for a fault that the harness has found itself. */
  public MeasurementException(String message) {
    super(message);
  }

  /** Makes one that says what was being done, and what came of it. */
  public MeasurementException(String doing, Exception cause) {
    super(doing + ": " + cause.getMessage(), cause);
  }
}
