package org.dbam.reaction.internal.trace;

/** Makes text from a trace or a feed fit to be quoted in a message. */
public final class Quotations {
  private static final int LONGEST = 80;

  private Quotations() {}

  /** Returns the text on one short line, in double quotes. */
  public static String quote(String text) {
    return '"' + tame(text) + '"';
  }

  /** Returns the text on one short line. */
  static String tame(String text) {
    String clipped = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return clipped.replaceAll("\\p{Cc}", " ");
  }
}
