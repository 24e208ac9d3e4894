package org.dbam.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The archive, unpacked in a home directory outside the checkout, with a space in its path. */
record Installation(Path home) {
  static final String VERSION = System.getProperty("dbam.version");
  static final String NAME = "dbam-" + VERSION;
  private static final int PATIENCE_MINUTES = 3;

  record Outcome(int status, String out, String err) {
    /** Returns what a command printed, which must have succeeded without a warning. */
    String quietly() {
      assertThat(err).as("standard error, after %s", out).isEmpty();
      assertThat(status).as("the status, after %s", out).isZero();
      return out;
    }
  }

  static Installation in(Path scratch) throws IOException, InterruptedException {
    Installation installation = new Installation(Files.createDirectory(scratch.resolve("my home")));
    Path archive = Path.of("target", NAME + ".tar.gz").toAbsolutePath();
    installation.run(installation.home, Map.of(), "tar", "xzf", archive.toString()).quietly();
    return installation;
  }

  Path root() {
    return home.resolve(NAME);
  }

  /** Returns the files, by their paths in the installation. */
  List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(root())) {
      return files
          .filter(Files::isRegularFile)
          .map(root()::relativize)
          .map(Path::toString)
          .toList();
    }
  }

  /** Types commands into bash in the installation's folder, with this JDK. */
  Outcome type(String commands) throws IOException, InterruptedException {
    return type(Map.of(), commands);
  }

  Outcome type(Map<String, String> variables, String commands)
      throws IOException, InterruptedException {
    return run(root(), variables, "bash", "-e", "-c", commands);
  }

  void assumeTool(String tool) throws IOException, InterruptedException {
    assumeTrue(type("command -v " + tool).status() == 0, "there is no " + tool);
  }

  private Outcome run(Path directory, Map<String, String> variables, String... command)
      throws IOException, InterruptedException {
    Path out = home.resolveSibling("out");
    Path err = home.resolveSibling("err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(List.of("PATH"));
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.putAll(variables);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("it ended").isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
