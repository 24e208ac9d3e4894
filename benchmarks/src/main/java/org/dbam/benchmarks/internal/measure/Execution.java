package org.dbam.benchmarks.internal.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program that has run to its end and succeeded.
 *
 * @param output its standard output and standard error
 * @param seconds from its start to its end
 */
public record Execution(String program, String output, double seconds) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int LINES_QUOTED = 3;

  /**
   * Runs a command, without a shell.
   *
   * @throws MeasurementException if it does not start, fails, or takes over two minutes
   */
  public static Execution of(List<String> command) {
    return of(command, PATIENCE);
  }

  static Execution of(List<String> command, Duration patience) {
    String program = command.get(0);
    Path log = Scratch.file(".log", "");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
      Stopwatch watch = new Stopwatch();
      int status = await(builder.start(), program, patience);
      double seconds = watch.seconds();
      Execution done = new Execution(program, new String(Files.readAllBytes(log), UTF_8), seconds);
      if (status != 0) {
        throw done.fault("ended with status " + status);
      }
      return done;
    } catch (IOException e) {
      throw new MeasurementException("cannot run " + program, e);
    }
  }

  /**
   * Returns the number that the output gives after a label, as in {@code States: 82} or in JSON.
   *
   * @throws MeasurementException if it gives none
   */
  public double number(String label) {
    Matcher found =
        Pattern.compile("\\b" + Pattern.quote(label) + "\"?:\\s*(\\d+(\\.\\d*)?([eE][-+]?\\d+)?)")
            .matcher(output);
    if (!found.find()) {
      throw fault("did not print its \"" + label + "\"");
    }
    return Double.parseDouble(found.group(1));
  }

  private static int await(Process process, String program, Duration patience) throws IOException {
    try {
      process.getOutputStream().close();
      if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new MeasurementException(
            program + " did not end within " + patience.toSeconds() + " s");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MeasurementException("interrupted while " + program + " ran");
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }

  private MeasurementException fault(String what) {
    List<String> lines = output.lines().map(String::strip).filter(l -> !l.isEmpty()).toList();
    String last =
        String.join(" ", lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size()));
    return new MeasurementException(program + " " + what + (last.isEmpty() ? "" : ": " + last));
  }
}
