package org.dbam.cli.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * The standard streams of a command. They carry UTF-8 whatever the locale.
 *
 * <p>The launcher says which of them a terminal shows. Java cannot ask that of one stream, and from
 * version 22 {@link System#console} may give a console where there is no terminal at all.
 *
 * @param columns the width of the terminal that shows standard error, or 0 if none does
 */
public record Console(
    InputStream in, OutputStream out, PrintStream err, int columns, Colours colours) {
  private static final String COLUMNS = "dbam.columns";
  private static final String OUTPUT_ON_TERMINAL = "dbam.outputOnTerminal";

  /** Makes a console without colours, whose standard input is empty. */
  public Console(OutputStream out, PrintStream err, int columns) {
    this(InputStream.nullInputStream(), out, err, columns, Colours.NONE);
  }

  /** Returns the streams of this process. Unlike {@link System#out}, its output can fail. */
  public static Console system() {
    int columns = Integer.getInteger(COLUMNS, 0);
    String noColour = System.getenv("NO_COLOR");
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        columns,
        noColour == null || noColour.isEmpty()
            ? new Colours(Boolean.getBoolean(OUTPUT_ON_TERMINAL), columns > 0)
            : Colours.NONE);
  }

  /** Returns the same streams, without colours. */
  public Console plain() {
    return new Console(in, out, err, columns, Colours.NONE);
  }

  /** Says whether a terminal shows standard error. */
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

  /** Writes a result to standard output, in colour if that may be. */
  public void print(Tinted text) {
    print(text.show(colours.out()));
  }

  /** Writes a message to standard error. */
  public void tell(String message) {
    tell(new Tinted(message.stripTrailing(), List.of()));
  }

  /** Writes a message to standard error, with its first line in a tone. */
  public void tell(Tone tone, String message) {
    tell(Tinted.headed(tone, message.stripTrailing()));
  }

  /** Writes a message to standard error. What it quotes from the input cannot steer a terminal. */
  public void tell(Tinted message) {
    err.print(message.defused().show(colours.err()).stripTrailing() + "\n");
    err.flush();
  }
}
