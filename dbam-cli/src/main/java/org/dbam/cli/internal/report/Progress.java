package org.dbam.cli.internal.report;

import java.time.Duration;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Tone;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal. It shows only if the work takes a while, and leaves no line. */
public final class Progress implements LongConsumer, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMillis(300);
  private static final int REFRESH_MILLIS = 200;

  private final Line line;
  private final String unit;
  private long total;
  private final LongSupplier nanoClock;
  private @Nullable Long start;
  private @Nullable ProgressBar bar;

  public Progress(Console console, String unit, long total, LongSupplier nanoClock) {
    this.line = new Line(console);
    this.unit = unit;
    this.total = total;
    this.nanoClock = nanoClock;
  }

  /** Takes the amount done so far, of a total that grows as the work goes on. */
  public void accept(long done, long total) {
    this.total = total;
    if (bar != null) {
      bar.maxHint(total);
    }
    accept(done);
  }

  /** Takes the amount done so far. */
  @Override
  public void accept(long done) {
    if (bar != null) {
      bar.stepTo(done);
    } else if (start == null) {
      start = nanoClock.getAsLong();
    } else if (nanoClock.getAsLong() - start >= PATIENCE.toNanos()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(unit)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REFRESH_MILLIS)
              .continuousUpdate()
              .setConsumer(line)
              .build();
    }
  }

  /** Tells bad news on a line of its own. The bar comes back below it. */
  void interject(String message) {
    line.interject(message);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      // The library forgets to, if the bar is closed before its first frame.
      line.close();
    }
  }

  /**
   * The line on which the bar is drawn. The library's own would open the terminal through JLine,
   * which takes over the handling of Ctrl-C.
   */
  private static final class Line implements ProgressBarConsumer {
    private static final String ERASE = "\r\u001B[K";

    private final Console console;
    private boolean drawn;
    private boolean closed;

    Line(Console console) {
      this.console = console;
    }

    @Override
    public int getMaxRenderedLength() {
      return console.columns() - 1;
    }

    @Override
    public synchronized void accept(String frame) {
      if (!closed) {
        console.err().print(ERASE + frame);
        console.err().flush();
        drawn = !frame.isEmpty();
      }
    }

    synchronized void interject(String message) {
      if (drawn) {
        accept("");
      }
      console.tell(Tone.BAD, message);
    }

    @Override
    public synchronized void close() {
      accept("");
      closed = true;
    }
  }
}
