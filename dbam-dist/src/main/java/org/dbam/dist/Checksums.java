package org.dbam.dist;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The list by which {@code sha256sum} checks an installation, and the launcher tells builds apart.
 */
final class Checksums {
  private static final String COMMAND = "dbam.jar";

  private Checksums() {}

  /** Returns a line for each jar, under the path that it has in the archive. */
  static String of(List<Path> jars) throws IOException {
    Map<String, Path> placed = new TreeMap<>();
    for (Path jar : jars) {
      String name = jar.getFileName().toString();
      placed.put(name.equals(COMMAND) ? name : "lib/" + name, jar);
    }
    StringBuilder lines = new StringBuilder();
    for (Map.Entry<String, Path> jar : placed.entrySet()) {
      lines.append(Hashing.sha256().hashBytes(Files.readAllBytes(jar.getValue())));
      lines.append("  ").append(jar.getKey()).append('\n');
    }
    return lines.toString();
  }
}
