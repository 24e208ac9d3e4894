package org.dbam.rules;

/**
 * Something in a valid model or property file that its author may not have meant.
 *
 * @param source the name of the file or text
 * @param line the line, counting from 1
 * @param column the column, counting from 1
 * @param cause what is suspect, in one line
 */
public record Warning(String source, int line, int column, String cause) {
  /** Returns {@code file:line:column: warning: cause}. */
  @Override
  public String toString() {
    return source + ":" + line + ":" + column + ": warning: " + cause;
  }
}
