package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dbam.reaction.ExecutionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher on the jar that the build has just made, in an empty directory. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash and signals")
@Timeout(180)
class PackagedCommandIT {
  private static final Path LAUNCHER = Path.of("../dbam").toAbsolutePath();

  @TempDir Path work;
  @TempDir Path temporary;

  @Test
  void theWarehouseRunsOnThreeMembersWithoutARebuildABannerOrAFile() throws Exception {
    Outcome outcome = Child.run(command("", "sim", Models.WAREHOUSE, "--members", 3)).succeeded();

    assertThat(outcome.out())
        .startsWith("Ran 1,000 reactions")
        .containsPattern(" [1-9]\\d* local, [1-9]\\d* spanning");
    assertThat(outcome.err()).isEmpty();
    assertThat(work).isEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"INT, 1", "INT, 3", "TERM, 1"})
  void aSignalEndsTheRunWithAllItsResults(String signal, int members) throws Exception {
    List<Object> endless = List.of("sim", Models.WAREHOUSE, "-S", Long.MAX_VALUE, "--json");
    List<Object> outputs = List.of("--trace", "run.jsonl", "--final", "ran.big");
    JsonNode summary;
    try (Child sim = new Child(command("", endless, outputs, "--members", members))) {
      sim.await(() -> files().anyMatch(draft -> draft.length() > 0));
      assumeTrue(!signal.equals("INT") || heedsCtrlC(sim), "the build runs with SIGINT ignored");
      sim.signal(signal);
      summary = sim.outcome().json();
    }

    assertThat(summary.get("stopped").asText()).isEqualTo("interrupted");
    assertThat(files().map(File::getName)).containsExactlyInAnyOrder("run.jsonl", "ran.big");
    assertThat(temporary).isEmptyDirectory();
    Path end = work.resolve("replayed.big");
    JsonNode replay =
        dbam("replay", Models.WAREHOUSE, work.resolve("run.jsonl"), "--final", end, "--json")
            .json();
    assertThat(replay.get("reactions")).isEqualTo(summary.get("reactions"));
    assertThat(end).hasSameTextualContentAs(work.resolve("ran.big"));
  }

  @Test
  void aSignalEndsARunThroughTimeWithItsTable() throws Exception {
    Path model = Models.write(temporary, Models.CLOCK);
    List<Object> outputs = List.of("--trace", "run.jsonl", "--csv", "run.csv", "--json");
    try (Child sim = new Child(command("", "sim", model, "-T", "1e12", outputs))) {
      sim.await(() -> files().anyMatch(draft -> draft.length() > 0));
      sim.signal("TERM");

      assertThat(sim.outcome().json().get("stopped").asText()).isEqualTo("interrupted");
    }
    assertThat(Files.readAllLines(work.resolve("run.csv"))).containsExactly("time,At(0)", "0,1");
    dbam("replay", model, work.resolve("run.jsonl")).succeeded();
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "reads the names of threads in /proc")
  void aSignalEndsAnExplorationWithWhatItHasFound() throws Exception {
    Path model =
        Models.write(
            temporary,
            """
            atomic fun ctrl K(n) = 0;
            fun react up(n) = K(n) --> K(n + 1);
            big s = K(0) || K(0) || K(0);
            begin brs init s; rules = [{up(_)}]; end
            """);
    List<Object> endless = List.of("full", model, "-M", Long.MAX_VALUE, "--threads", 2);
    Outcome outcome;
    try (Child full = new Child(command("", endless, "-p", "found.tra", "--json"))) {
      full.await(() -> hasThread(full, "dbam-explorer"));
      full.signal("TERM");
      outcome = full.outcome();
    }

    JsonNode summary = outcome.json();
    assertThat(summary.get("complete").asBoolean()).isFalse();
    assertThat(outcome.err()).contains("INCOMPLETE: interrupted");
    assertThat(work.resolve("found.tra"))
        .content()
        .startsWith(summary.get("states") + " " + summary.get("transitions") + "\n");
  }

  @Test
  void aSignalWhileTheMembersStartStopsThemAndWritesNothing() throws Exception {
    try (Child sim =
        new Child(command("", "sim", Models.WAREHOUSE, "--members", 3, "--final", "ran.big"))) {
      sim.await(() -> temporary.toFile().list().length > 0);
      sim.signal("TERM");

      assertThat(sim.outcome().failure(143)).isEqualTo("dbam: interrupted\n");
    }
    assertThat(work).isEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void oneMemberLoadsNeitherIgniteNorAtomikos() throws Exception {
    Child.run(command("-Xlog:class+load:file=classes", "sim", Models.WAREHOUSE)).succeeded();

    assertThat(Files.readAllLines(work.resolve("classes")))
        .anyMatch(line -> line.contains("org.dbam.reaction.Machine"))
        .noneMatch(line -> line.contains("org.apache.ignite") || line.contains("com.atomikos"));
  }

  @Test
  void aRunLoadsWhatAPageNeedsOnlyIfItWritesOne() throws Exception {
    List<Object> sim = List.of("sim", Models.write(temporary, Models.COUNTER));
    String forPages = "(?s).*(cli\\.internal\\.(html|film|picture|runs\\.Logbook)|eclipse\\.elk).*";

    Child.run(command("-Xlog:class+load:file=plain", sim)).succeeded();
    Child.run(command("-Xlog:class+load:file=paged", sim, "--report", "run.html")).succeeded();

    assertThat(Files.readAllLines(work.resolve("plain"))).noneMatch(line -> line.matches(forPages));
    assertThat(Files.readAllLines(work.resolve("paged"))).anyMatch(line -> line.matches(forPages));
    assertThat(Html.read(work.resolve("run.html")).blocks("player")).hasSize(1);
  }

  @Test
  void classesComeFromTheLaunchersArchive() throws Exception {
    Child.run(command("-Xlog:class+load:file=classes", "sim", Models.WAREHOUSE)).succeeded();

    assertThat(Files.readAllLines(work.resolve("classes")))
        .anyMatch(line -> line.contains("org.dbam.reaction.Machine source: shared objects file"));
  }

  @Test
  void anArchiveThatDoesNotFitTheOptionsIsPassedOverInSilence() throws Exception {
    Outcome outcome =
        Child.run(command("-XX:ObjectAlignmentInBytes=16", "validate", Models.WAREHOUSE));

    assertThat(outcome.succeeded().out()).contains("is a valid");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void exhaustedMemoryIsAFailureOfTheMachine() throws Exception {
    Path model =
        Models.write(
            temporary,
            """
            atomic ctrl A = 0;
            react breed = A --> par(100, A);
            big s = A;
            begin brs init s; rules = [{breed}]; end
            """);

    Outcome outcome = Child.run(command("-Xmx32m", "sim", model, "-S", 1 << 30, "--final", "end"));

    assertThat(outcome.failure(3)).contains("out of memory", "JAVA_OPTS=-Xmx");
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void messagesAreUtf8WhateverTheJvmsEncoding() throws Exception {
    Path model = Models.write(temporary, "ctrl Café = 0;");

    Outcome outcome = Child.run(command("-Dfile.encoding=US-ASCII", "validate", model));

    assertThat(outcome.failure(2)).contains("ctrl Café = 0;");
  }

  @Test
  void whatAPlugInPrintsStaysOutOfTheResult() throws Exception {
    Path jar =
        new PluginJar(temporary.resolve("own"))
            .compile(
                """
                public class Own {
                  public static class Chatty implements ExecutionPolicy {
                    public void fired(Agent self, Move move) { System.out.println("fired"); }
                  }
                }
                """)
            .provide(ExecutionPolicy.class, "Chatty")
            .jar();
    List<Object> chatty = List.of("--plugins", jar, "--policy", "Chatty", "--json");

    Outcome outcome = Child.run(command("", "sim", Models.WAREHOUSE, "-S", 2, chatty));

    assertThat(outcome.json().get("reactions").asInt()).isEqualTo(2);
    assertThat(outcome.err()).isEqualTo("fired\nfired\n");
  }

  @Test
  void aSecondSignalEndsACommandWhosePlugInLoops() throws Exception {

    Path jar =
        new PluginJar(temporary.resolve("own"))
            .compile(
                """
                public class Own {
                  public static class Stuck implements ExecutionPolicy {
                    public void fired(Agent self, Move move) {
                      System.out.println("stuck");
                      while (true) {}
                    }
                  }
                }
                """)
            .provide(ExecutionPolicy.class, "Stuck")
            .jar();
    List<Object> stuck = List.of("--plugins", jar, "--policy", "Stuck", "--trace", "run.jsonl");
    Path log = temporary.resolve("stderr");
    try (Child child =
        new Child(command("", "sim", Models.WAREHOUSE, stuck).redirectError(log.toFile()))) {
      child.await(() -> Files.readString(log).contains("stuck"));
      child.signal("TERM");
      child.await(() -> Files.readString(log).contains("Interrupt again"));
      child.signal("TERM");
      assertThat(child.outcome().status()).isEqualTo(143);
    }
    try (Stream<Path> files = Files.list(work)) {
      assertThat(files).noneMatch(file -> file.toString().matches(".*\\.(jsonl|tmp)"));
    }
  }

  private ProcessBuilder command(String javaOptions, Object... args) {
    ProcessBuilder builder = new ProcessBuilder(Outcome.words(LAUNCHER, Outcome.words(args)));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=" + temporary + " " + javaOptions);
    // A JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder.directory(work.toFile());
  }

  private Stream<File> files() {
    return Stream.of(work.toFile().listFiles());
  }

  private static boolean hasThread(Child child, String name) {
    for (File task : new File("/proc/" + child.pid() + "/task").listFiles()) {
      try {
        if (Files.readString(task.toPath().resolve("comm")).startsWith(name)) {
          return true;
        }
      } catch (IOException ended) {
        // The thread has gone since it was listed.
      }
    }
    return false;
  }

  /**
   * A shell starts its background jobs with SIGINT ignored, and all their children inherit that.
   */
  private static boolean heedsCtrlC(Child child) throws IOException {
    Path status = Path.of("/proc", Long.toString(child.pid()), "status");
    return !Files.exists(status)
        || Files.readAllLines(status).stream().noneMatch(l -> l.matches("SigIgn:.*[2367abef]"));
  }
}
