package org.dbam.reaction.internal.feed;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.dbam.reaction.internal.trace.Lines;
import org.dbam.reaction.internal.trace.MalformedLine;
import org.jspecify.annotations.Nullable;

/**
 * Waits for lines in a way that can be given up and taken up again. Nothing can interrupt a read of
 * a pipe, so one that may block is left to a thread of its own.
 */
final class Inlet {
  static final int LONGEST_LINE = 1 << 24;

  private static final long POLL_MILLIS = 20;

  /** How a wait for a line ends. */
  enum Arrival {
    LINE,
    /** A line that is too long has been passed over. */
    OVERLONG,
    END,
    /** The wait was given up. Nobody may use the lines until another has ended otherwise. */
    NOTHING
  }

  private final Lines lines;
  private @Nullable FutureTask<Arrival> pending;

  Inlet(Lines lines) {
    this.lines = lines;
  }

  /** Moves the lines to the next, unless it is told to give up before that has come. */
  Arrival advance(BooleanSupplier givesUp) throws IOException {
    if (pending == null && lines.isNextAtHand()) {
      return read();
    }
    FutureTask<Arrival> reading = pending == null ? begin() : pending;
    pending = reading;
    while (!givesUp.getAsBoolean()) {
      try {
        Arrival arrival = reading.get(POLL_MILLIS, MILLISECONDS);
        pending = null;
        return arrival;
      } catch (TimeoutException e) {
        // It is time to look whether to give up.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the thread that reads the feed was interrupted");
      } catch (ExecutionException e) {
        throw rethrow(e);
      }
    }
    return Arrival.NOTHING;
  }

  private FutureTask<Arrival> begin() {
    FutureTask<Arrival> reading = new FutureTask<>(this::read);
    Thread thread = new Thread(reading, "dbam-feed");
    thread.setDaemon(true);
    thread.start();
    return reading;
  }

  private Arrival read() throws IOException {
    try {
      return lines.advance(LONGEST_LINE) ? Arrival.LINE : Arrival.END;
    } catch (MalformedLine e) {
      lines.skipRest();
      return Arrival.OVERLONG;
    }
  }

  private static IOException rethrow(ExecutionException failure) {
    if (failure.getCause() instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
  }
}
