package org.dbam.rules;

import org.dbam.rules.internal.Source;
import org.dbam.rules.internal.SourceError;

/**
 * Input that is not a valid model, or not valid properties of one. The message is ready to be shown
 * to its author:
 *
 * <pre>
 * rooms.big:3:13: there is no control Rom; did you mean Room?
 * big s = A | Rom.1;
 *             ^
 * </pre>
 *
 * <p>A fault that has no place in the text, such as a missing file, reads {@code file: cause}.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final int line;
  private final int column;
  private final String cause;

  ModelException(String source, String cause) {
    this(source + ": " + cause, source, 0, 0, cause);
  }

  private ModelException(String message, String source, int line, int column, String cause) {
    super(message);
    this.source = source;
    this.line = line;
    this.column = column;
    this.cause = cause;
  }

  static ModelException locate(Source source, SourceError error) {
    int position = error.position();
    if (position == SourceError.NOWHERE) {
      return new ModelException(source.name(), error.reason());
    }
    int line = source.line(position);
    int column = source.column(position);
    String heading = source.name() + ":" + line + ":" + column + ": " + error.reason();
    return new ModelException(
        heading + "\n" + source.excerpt(position), source.name(), line, column, error.reason());
  }

  /** Returns the name of the file or text. */
  public String source() {
    return source;
  }

  /** Returns the line, counting from 1, or 0 if the fault has no place in the text. */
  public int line() {
    return line;
  }

  /** Returns the column, counting from 1, or 0 if the fault has no place in the text. */
  public int column() {
    return column;
  }

  /** Returns what is wrong, in one line and without the place. It is not {@link #getCause}. */
  public String cause() {
    return cause;
  }
}
