package org.dbam.benchmarks.internal.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Temporary files, which go when the JVM ends. */
public final class Scratch {
  private Scratch() {}

  /** Returns a new file that holds a text. */
  public static Path file(String suffix, String text) {
    try {
      Path file = Files.createTempFile("dbam-benchmark-", suffix);
      file.toFile().deleteOnExit();
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new MeasurementException("cannot write a temporary file", e);
    }
  }
}
