package org.dbam.benchmarks.internal.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/**
 * A side in a fresh JVM, where no other model has shaped the compiled code or the heap.
 *
 * <p>The side is sent on standard input, and then a byte for each reading. Each answer is a line of
 * standard output with a mark, since a profiler may print there too.
 */
public final class Fork implements Probe {
  private static final String READING = "reading\t";
  private static final String FAILURE = "failure\t";
  private static final long PATIENCE_SECONDS = 20;

  /** A JVM is cold while its compiler works for more than this share of a reading. */
  private static final double COLD_SHARE = 0.1;

  private final Process process;
  private final BufferedReader answers;
  private boolean cold;

  /** A side that can be sent to another JVM. */
  public interface Portable extends Side, Serializable {
    /** Returns this side as it is in a fresh JVM. */
    default Side forked() {
      return effort -> start(this, effort);
    }
  }

  private Fork(Process process) {
    this.process = process;
    answers = process.inputReader(UTF_8);
  }

  /** Serves the side that comes on standard input, until that is closed. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    ObjectInputStream in = new ObjectInputStream(System.in);
    Side side = (Side) in.readObject();
    try (Probe probe = side.open((Effort) in.readObject())) {
      out.println(READING + "0\ttrue\topen");
      while (System.in.read() >= 0) {
        out.println(READING + serve(probe));
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      String reason = e instanceof MeasurementException ? e.getMessage() : e.toString();
      out.println(FAILURE + String.valueOf(reason).lines().findFirst().orElse(""));
    }
  }

  private static String serve(Probe probe) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long before = compiler.getTotalCompilationTime();
    Stopwatch watch = new Stopwatch();
    Reading reading = probe.read();
    double compiling = (compiler.getTotalCompilationTime() - before) / 1e3;
    boolean cold = compiling > COLD_SHARE * watch.seconds();
    return reading.value() + "\t" + cold + "\t" + reading.remark();
  }

  private static Probe start(Portable side, Effort effort) {
    try {
      Fork fork =
          new Fork(
              new ProcessBuilder(Jvm.likeThis(Fork.class))
                  .redirectError(ProcessBuilder.Redirect.INHERIT)
                  .start());
      fork.send(side, effort);
      return fork;
    } catch (IOException e) {
      throw new MeasurementException("cannot start a JVM", e);
    }
  }

  private void send(Portable side, Effort effort) throws IOException {
    try {
      ObjectOutputStream out = new ObjectOutputStream(process.getOutputStream());
      out.writeObject(side);
      out.writeObject(effort);
      out.flush();
      answer();
    } catch (IOException | MeasurementException e) {
      close();
      throw e;
    }
  }

  @Override
  public Reading read() {
    try {
      process.getOutputStream().write(0);
      process.getOutputStream().flush();
      return answer();
    } catch (IOException e) {
      throw new MeasurementException("the JVM that measures cannot be reached", e);
    }
  }

  @Override
  public boolean isCold() {
    return cold;
  }

  private Reading answer() throws IOException {
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      if (line.startsWith(READING)) {
        String[] fields = line.split("\t", 4);
        cold = Boolean.parseBoolean(fields[2]);
        return new Reading(Double.parseDouble(fields[1]), fields[3]);
      }
      if (line.startsWith(FAILURE)) {
        throw new MeasurementException(line.substring(FAILURE.length()));
      }
      System.err.println(line);
    }
    throw new MeasurementException(
        "the JVM that measures ended with status " + process.onExit().join().exitValue());
  }

  @Override
  public void close() {
    try {
      process.getOutputStream().close();
      process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (IOException e) {
      // It has ended already, which the last reading has reported.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
  }
}
