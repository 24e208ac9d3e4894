package org.dbam.cli.internal.process;

/** Which of standard output and standard error may be written in colour. */
public record Colours(boolean out, boolean err) {
  public static final Colours NONE = new Colours(false, false);
}
