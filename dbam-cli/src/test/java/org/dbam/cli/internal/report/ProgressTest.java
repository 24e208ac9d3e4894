package org.dbam.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.runs.Limits;
import org.dbam.core.Model;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private static final String ERASE = "\r\u001B[K";

  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
  private final Console console =
      new Console(OutputStream.nullOutputStream(), new PrintStream(terminal, true, UTF_8), 80);
  private final AtomicLong clock = new AtomicLong();

  @Test
  void quickWorkShowsNoBar() {
    work(Duration.ofMillis(1));

    assertThat(terminal.size()).isZero();
  }

  @Test
  void slowWorkShowsABarThatFitsItsLineAndIsErased() {
    work(Duration.ofSeconds(1));

    String shown = terminal.toString(UTF_8);
    assertThat(shown).contains("75%", "750/1000").doesNotContain("\n").endsWith(ERASE);
    assertThat(shown.replace(ERASE, "\n").lines()).allMatch(frame -> frame.length() < 80);
  }

  @Test
  void aRunThatEndsByTimeIsMeasuredInTime() {
    Model model =
        BigLanguage.parse("ctrl A = 0; big s = A.1; begin sbrs init s; rules = []; end").model();
    Limits limits = new Limits(Long.MAX_VALUE, 2.5);

    try (SimProgress progress = new SimProgress(console, model, limits, 1, clock::get)) {
      for (int step = 1; step <= 2; step++) {
        progress.time(step);
        progress.steps(step);
        clock.addAndGet(Duration.ofSeconds(1).toNanos());
      }
    }

    assertThat(terminal.toString(UTF_8)).contains("time 2.5", "80%");
  }

  @Test
  @Timeout(30)
  void aMessageTakesTheBarOffItsLine() throws InterruptedException {
    try (Progress progress = new Progress(console, "reactions", 1000, clock::get)) {
      progress.interject("early");
      progress.accept(1);
      clock.addAndGet(Duration.ofSeconds(1).toNanos());
      progress.accept(500);
      while (!terminal.toString(UTF_8).contains("50%")) {
        Thread.sleep(5);
      }
      progress.interject("late");
    }

    assertThat(terminal.toString(UTF_8)).startsWith("early\n").contains(ERASE + "late\n");
  }

  private void work(Duration betweenReports) {
    try (Progress progress = new Progress(console, "reactions", 1000, clock::get)) {
      for (long done = 250; done < 1000; done += 250) {
        progress.accept(done);
        clock.addAndGet(betweenReports.toNanos());
      }
    }
  }
}
