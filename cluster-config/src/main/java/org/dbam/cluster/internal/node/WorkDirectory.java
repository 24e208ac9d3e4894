package org.dbam.cluster.internal.node;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The temporary directory that Ignite insists on, although it stores nothing of ours there. */
final class WorkDirectory {
  private WorkDirectory() {}

  static Path create() {
    try {
      return Files.createTempDirectory("dbam-").toAbsolutePath();
    } catch (IOException e) {
      throw new IllegalStateException("the members have no temporary directory: " + e, e);
    }
  }

  static void delete(Path directory) {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("could not remove " + directory, e);
    }
  }
}
