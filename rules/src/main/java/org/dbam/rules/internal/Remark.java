package org.dbam.rules.internal;

import org.dbam.rules.Warning;

/** A warning at a position of the text, on its way out to where the text has a name and lines. */
public record Remark(int position, String reason) {
  /** Returns the remark that a name has been declared again. */
  public static Remark replaced(int position, String name) {
    return new Remark(position, "this replaces an earlier declaration of " + name);
  }

  /** Returns the warning, given the text that it is about. */
  public Warning in(Source source) {
    return new Warning(source.name(), source.line(position), source.column(position), reason);
  }
}
