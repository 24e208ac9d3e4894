package org.dbam.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the code in the project's pages, and runs it where a reader would. */
final class Manual {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");

  record Block(String language, String text) {}

  private Manual() {}

  static List<Block> blocks(Path page) throws IOException {
    return FENCED
        .matcher(Files.readString(page))
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  /** Returns a shell in the project's root, with this JDK, that stops at the first failure. */
  static ProcessBuilder shell(String script) {
    ProcessBuilder shell = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script);
    String jdk = System.getProperty("java.home");
    Map<String, String> environment = shell.environment();
    environment.put("JAVA_HOME", jdk);
    environment.put("PATH", Path.of(jdk, "bin") + File.pathSeparator + System.getenv("PATH"));
    // A JVM announces these on standard error.
    environment.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return shell.directory(ROOT.toFile());
  }
}
