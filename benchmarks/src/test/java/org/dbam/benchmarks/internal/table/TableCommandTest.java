package org.dbam.benchmarks.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dbam.benchmarks.Workloads;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.sides.Launcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path directory;

  @Test
  void withoutArgumentsEveryRowHasLinesWithTargets() {
    Options options = Options.parse(List.of());
    Plan plan = new Plan(options, new Launcher(directory));

    assertThat(options.effort()).isEqualTo(Effort.FULL);
    assertThat(options.rows())
        .hasSize(19)
        .allSatisfy(
            row -> assertThat(plan.lines(row)).isNotEmpty().allMatch(l -> l.target() != null));
  }

  @Test
  void rowsAreSelectedByNameAndKeepTheTablesOrder() {
    Options options = Options.parse(List.of("memory", "--quick", "limit", "memory"));

    assertThat(options.rows()).containsExactly(Row.LIMIT, Row.MEMORY);
    assertThat(options.effort()).isEqualTo(Effort.QUICK);
  }

  @Test
  void withoutThePeerItsRowsSayThatTheyWereSkipped() {
    assertThat(run("simulation", "exploration", "jobs")).isZero();

    assertThat(out.toString(UTF_8).lines().filter(line -> line.startsWith("| Ahead")))
        .hasSize(7)
        .allMatch(line -> line.contains("skipped"));
    assertThat(out.toString(UTF_8)).contains("1. it needs --peer", "--models with Rail_BRS.big");
  }

  @Test
  void aFailingPeerFailsItsLineAndTheCommand() throws IOException {
    Files.createDirectories(directory.resolve("deep/down"));
    Files.writeString(directory.resolve("deep/down/Rail_BRS.big"), Workloads.philosophers(2));

    assertThat(run("jobs", "--peer", failingPeer(), "--models", directory.toString())).isEqualTo(1);
    assertThat(out.toString(UTF_8)).contains("FAILED (1)", "ended with status 2: no luck");
  }

  @Test
  void aFurtherModelIsSimulatedAndExplored() throws IOException {
    Path model = Files.writeString(directory.resolve("mine.big"), Workloads.market(1));
    Options options = Options.parse(List.of("--model", model.toString(), "--peer", failingPeer()));
    Plan plan = new Plan(options, new Launcher(directory));

    for (Row row : List.of(Row.SIMULATION, Row.EXPLORATION)) {
      assertThat(plan.lines(row))
          .last()
          .extracting(Line::workload, Line::target)
          .containsExactly("mine: D-BAM, BigraphER", null);
    }
  }

  @Test
  void withoutThePeerAFurtherModelIsSetBesideAWorkload() throws IOException {
    Path model = Files.writeString(directory.resolve("mine.big"), Workloads.market(1));
    Plan plan =
        new Plan(Options.parse(List.of("--model", model.toString())), new Launcher(directory));

    assertThat(plan.lines(Row.SIMULATION)).extracting(Line::workload).endsWith("mine, patrol 30");
    assertThat(plan.lines(Row.EXPLORATION))
        .extracting(Line::workload)
        .endsWith("mine, philosophers 8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed                                      | there is no row speed
          --fast                                     | there is no option --fast
          --peer                                     | --peer needs a path after it
          --peer @/absent                            | --peer @/absent: there is no such file
          --peer @/good.big                          | --peer @/good.big: this is not a program
          --peer @                                   | --peer @: this is not a program
          --models @/good.big                        | --models @/good.big: there is no such directory
          --model @/absent                           | --model @/absent: there is no such file
          --model @/bad.big                          | --model @/bad.big:1:
          --model @/good.big --peer @/peer memory    | --model needs the row simulation or exploration
          """)
  void aWrongArgumentIsNamedBeforeAnythingIsMeasured(String arguments, String message)
      throws IOException {
    failingPeer();
    Files.writeString(directory.resolve("good.big"), Workloads.market(1));
    Files.writeString(directory.resolve("bad.big"), "ctrl = ;");
    String[] words = Stream.of(arguments.split(" ")).map(this::placed).toArray(String[]::new);

    assertThat(run(words)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).startsWith("benchmarks/run: " + placed(message));
    assertThat(out.size()).isZero();
  }

  @Test
  void theHelpNamesEveryRow() {
    assertThat(run("--help")).isZero();
    assertThat(out.toString(UTF_8)).contains(Stream.of(Row.values()).map(Row::word).toList());
  }

  private String placed(String text) {
    return text.replace("@", directory.toString());
  }

  private String failingPeer() throws IOException {
    Path peer = Files.writeString(directory.resolve("peer"), "#!/bin/sh\necho no luck\nexit 2\n");
    assertThat(peer.toFile().setExecutable(true)).isTrue();
    return peer.toString();
  }

  private int run(String... arguments) {
    return TableCommand.run(
        List.of(arguments),
        new Launcher(directory),
        new PrintStream(out, true, UTF_8),
        new PrintStream(err, true, UTF_8));
  }
}
