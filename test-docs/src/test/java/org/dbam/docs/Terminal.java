package org.dbam.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One shell, which keeps its variables and its directory from one command to the next. */
final class Terminal implements AutoCloseable {
  private static final int PATIENCE_MINUTES = 5;

  /** A page that forgets a mark must not reach beyond its sandbox, or start another build. */
  private static final String PRELUDE =
      """
      set -o pipefail
      for tool in mvn docker kubectl ssh scp curl sudo; do
        eval "$tool() { echo 'a test cannot run $tool: mark the block as not run' >&2; false; }"
      done
      """;

  /** Unlike {@code set -e}, this ends the commands at a failure and leaves the shell open. */
  private static final String STOP_AT_FAILURE =
      "trap 'failed=$?; trap - ERR; return $failed' ERR\n";

  /** What a reader sees of some commands. */
  record Outcome(int status, String out, String err) {}

  private final Path spool;
  private final Process shell;
  private final Writer keyboard;
  private final BufferedReader statuses;

  /** Opens in the sandbox's copy of the project, with this JDK. */
  Terminal(Sandbox sandbox) throws IOException {
    spool = sandbox.spool();
    ProcessBuilder bash = new ProcessBuilder("bash").directory(sandbox.project().toFile());
    String jdk = System.getProperty("java.home");
    Map<String, String> environment = bash.environment();
    // A JVM announces the first two on standard error, and the rest lead out of the sandbox.
    environment.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    environment.keySet().removeIf(name -> name.startsWith("XDG_"));
    environment.put("HOME", sandbox.home().toString());
    environment.put("SPOOL", spool.toString());
    environment.put("JAVA_HOME", jdk);
    environment.put("PATH", Path.of(jdk, "bin") + File.pathSeparator + System.getenv("PATH"));
    // The commands are short, so most of their time would go into compiling.
    environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    shell = bash.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    keyboard = shell.outputWriter(UTF_8);
    statuses = shell.inputReader(UTF_8);
    keyboard.write(PRELUDE);
    shell.onExit().orTimeout(PATIENCE_MINUTES, MINUTES).whenComplete((ended, late) -> close());
  }

  /** Runs commands up to the first that fails. */
  Outcome type(String commands) throws IOException {
    // A failure to the left of && would not count as one.
    Files.writeString(spool.resolve("in"), STOP_AT_FAILURE + commands.replaceAll(" &&\\s", "\n"));
    keyboard.write("source \"$SPOOL/in\" </dev/null >\"$SPOOL/out\" 2>\"$SPOOL/err\"; echo $?\n");
    keyboard.flush();
    String status = statuses.readLine();
    String err = Files.readString(spool.resolve("err"));
    if (status == null) {
      throw new AssertionError("the shell ended, or ran out of time, in:\n" + commands + err);
    }
    return new Outcome(Integer.parseInt(status), Files.readString(spool.resolve("out")), err);
  }

  /** Returns the shell's working directory. */
  Path directory() throws IOException {
    return Path.of(type("pwd").out().stripTrailing());
  }

  /** Ends the shell, and whatever it has left running. */
  @Override
  public void close() {
    List<ProcessHandle> jobs = shell.descendants().toList();
    shell.destroyForcibly();
    jobs.forEach(ProcessHandle::destroyForcibly);
  }
}
