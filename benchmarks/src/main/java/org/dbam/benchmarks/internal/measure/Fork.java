package org.dbam.benchmarks.internal.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.Serializable;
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

  private final Process process;
  private final BufferedReader answers;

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
      out.println(READING + "0\topen");
      while (System.in.read() >= 0) {
        Reading reading = probe.read();
        out.println(READING + reading.value() + "\t" + reading.remark());
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      String reason = e instanceof MeasurementException ? e.getMessage() : e.toString();
      out.println(FAILURE + String.valueOf(reason).lines().findFirst().orElse(""));
    }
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

  private Reading answer() throws IOException {
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      if (line.startsWith(READING)) {
        String[] fields = line.split("\t", 3);
        return new Reading(Double.parseDouble(fields[1]), fields[2]);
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
