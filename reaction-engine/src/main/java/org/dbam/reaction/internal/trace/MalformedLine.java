package org.dbam.reaction.internal.trace;

/** A line of a trace or a feed does not have the form that it should. */
public final class MalformedLine extends Exception {
  private final int offset;

  MalformedLine(long offset, String reason) {
    super(reason);
    this.offset = (int) Math.max(0, offset);
  }

  /** Returns the place of the fault, in bytes from the start of the line. */
  public int offset() {
    return offset;
  }
}
