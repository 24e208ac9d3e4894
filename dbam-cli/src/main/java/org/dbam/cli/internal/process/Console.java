package org.dbam.cli.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams of a command. They carry UTF-8 whatever the locale.
 *
 * @param columns the width of the terminal that shows standard error, or 0 if none does
 */
public record Console(InputStream in, OutputStream out, PrintStream err, int columns) {
  /** Set by the launcher, since Java cannot ask whether standard error is a terminal. */
  private static final String COLUMNS = "dbam.columns";

  /** Makes a console whose standard input is empty. */
  public Console(OutputStream out, PrintStream err, int columns) {
    this(InputStream.nullInputStream(), out, err, columns);
  }

  /** Returns the streams of this process. Unlike {@link System#out}, its output can fail. */
  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Integer.getInteger(COLUMNS, 0));
  }

  public boolean isTerminal() {
    return columns > 0;
  }

  /** Writes a result to standard output. */
  public void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw Failure.cannotWrite(Exit.BROKEN, "standard output", e);
    }
  }

  /** Writes a message to standard error. What it quotes from the input cannot steer a terminal. */
  public void tell(String message) {
    err.print(message.stripTrailing().replaceAll("[\\p{Cc}&&[^\n\t]]", "?") + "\n");
    err.flush();
  }
}
