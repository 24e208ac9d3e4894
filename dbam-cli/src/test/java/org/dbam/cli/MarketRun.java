package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.dbam.benchmarks.Workloads;

/** One {@code dbam sim} of the market on a lab, whose trace is watched through a pipe. */
final class MarketRun implements AutoCloseable {
  static final int TRADERS = 200;

  /** The reactions of an epoch are shown together, so a pause this long lies between two. */
  private static final Duration PAUSE = Duration.ofMillis(100);

  /** The least time that an epoch takes. */
  private static final Duration EPOCH = Duration.ofMillis(500);

  private final Lab lab;
  private final long steps;
  private final Path directory;
  private final Child sim;
  private final FutureTask<Void> copying = new FutureTask<>(this::copyTrace);
  private volatile long shown;
  private volatile Instant firstEpoch = Instant.MIN;
  private volatile Instant lastEpoch = Instant.MIN;

  MarketRun(Lab lab, long steps, long seed) throws IOException, InterruptedException {
    this.lab = lab;
    this.steps = steps;
    directory = Files.createTempDirectory(lab.directory(), "run-");
    lab.note(directory.getFileName() + " of " + steps + " steps");
    Files.writeString(model(), Workloads.market(TRADERS));
    Child.run(new ProcessBuilder("mkfifo", pipe().toString())).succeeded();
    Thread copier = new Thread(copying);
    copier.setDaemon(true);
    copier.start();
    List<Object> outputs = List.of("--trace", pipe(), "--final", directory.resolve("ran.big"));
    sim = new Child(lab.client("sim", model(), "-S", steps, "--seed", seed, outputs));
  }

  Path model() {
    return directory.resolve("market.big");
  }

  /** Returns the steps a second so far, once there has been an epoch. */
  long speed() {
    return Math.max(
        1, 1000 * shown / Duration.between(firstEpoch, lastEpoch).plus(EPOCH).toMillis());
  }

  long remaining() {
    return steps - shown;
  }

  /** Waits for an epoch that starts to be shown after some moment, and returns when it did. */
  Instant awaitEpochAfter(Instant moment) throws Exception {
    await(() -> lastEpoch.isAfter(moment));
    if (!sim.isAlive()) {
      sim.outcome().succeeded();
    }
    return lastEpoch;
  }

  /** Checks that the run ends as if nothing had happened, and returns its summary. */
  JsonNode assertFinishes() throws Exception {
    JsonNode summary = outcome().json();
    assertThat(summary.get("stopped").asText()).isEqualTo("steps");
    assertThat(summary.get("reactions").asLong()).isEqualTo(steps);
    assertThat(summary.get("controls").get("Good").asInt()).isEqualTo(3 * TRADERS);
    assertThat(summary.get("controls").get("Coin").asInt()).isEqualTo(2 * TRADERS);
    assertThat(replay()).isEqualTo(steps);
    assertThat(directory.resolve("replayed.big"))
        .hasSameTextualContentAs(directory.resolve("ran.big"));
    Files.delete(trace());
    return summary;
  }

  /** Checks that the run fails, having shown only what the model allows, and returns why. */
  String assertFails() throws Exception {
    String reason = outcome().failure(3);
    assertThat(replay()).isEqualTo(shown);
    assertThat(directory.resolve("ran.big")).doesNotExist();
    Files.delete(trace());
    return reason;
  }

  @Override
  public void close() {
    sim.close();
  }

  private Outcome outcome() throws Exception {
    while (sim.isAlive()) {
      long before = shown;
      await(() -> shown > before);
    }
    Outcome outcome = sim.outcome();
    lab.note("ended: " + outcome.status() + " " + (outcome.out() + outcome.err()).strip());
    return outcome;
  }

  /** Waits until something is so, or the run has ended. */
  void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(Lab.PATIENCE);
    while (!condition.call() && sim.isAlive()) {
      assertThat(Instant.now()).as("the wait, at step %d", shown).isBefore(deadline);
      Thread.sleep(20);
    }
  }

  private long replay() throws Exception {
    copying.get();
    return dbam("replay", model(), trace(), "--final", directory.resolve("replayed.big"), "--json")
        .json()
        .get("reactions")
        .asLong();
  }

  /** A run that fails may be cut off within a line, which is left out. */
  private Void copyTrace() throws IOException {
    try (BufferedReader in = Files.newBufferedReader(pipe());
        BufferedWriter out = Files.newBufferedWriter(trace())) {
      Instant lastLine = Instant.MIN;
      for (String line = in.readLine(); line != null && line.endsWith("}"); line = in.readLine()) {
        out.write(line + "\n");
        if (line.startsWith("{\"step\"")) {
          Instant now = Instant.now();
          if (now.isAfter(lastLine.plus(PAUSE))) {
            firstEpoch = shown == 0 ? now : firstEpoch;
            lastEpoch = now;
          }
          lastLine = now;
          shown++;
        }
      }
    }
    return null;
  }

  private Path pipe() {
    return directory.resolve("pipe");
  }

  private Path trace() {
    return directory.resolve("trace.jsonl");
  }
}
