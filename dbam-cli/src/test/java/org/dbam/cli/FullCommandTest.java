package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullCommandTest {
  @TempDir Path directory;
  private Path counter;

  @BeforeEach
  void writeModel() throws IOException {
    counter = Models.write(directory, Models.COUNTER);
  }

  @Test
  void theSummaryCountsStatesDeadlocksAndLabels() {
    Outcome outcome = dbam("full", counter, "--json");
    JsonNode json = outcome.json();

    assertThat(json.toString().replaceFirst("\"seconds\":[^,]+,", ""))
        .isEqualTo(
            "{\"states\":4,\"transitions\":3,\"complete\":true,\"deadlocks\":1,"
                + "\"preds\":{\"at_0\":1,\"at_1\":1,\"at_2\":1,\"at_3\":1}}");
    assertThat(outcome.err()).isEmpty();
    assertThat(dbam("full", counter).succeeded().out())
        .contains("4 states and 3 transitions", "1 (state 3)");
  }

  @Test
  void theDefaultLimitIsSaidLoudlyEvenWhenQuiet() {
    Outcome outcome = dbam("full", counter, "-c", "last=1500", "--json", "-q");

    assertThat(outcome.json().get("states").asInt()).isEqualTo(1000);
    assertThat(outcome.json().get("complete").asBoolean()).isFalse();
    assertThat(outcome.json().get("deadlocks").asInt()).isZero();
    assertThat(outcome.err()).contains("INCOMPLETE", "-M 1000");
  }

  @Test
  void theFlagsOfBigrapherWriteItsFiles() throws IOException {
    dbam(
            List.of("full", "-n", "--solver=KSAT", "--max-states", 9, "-f", "dot,json,txt", "-s"),
            List.of("-t", file("ts.svg"), "-p", file("m.tra"), "--export-labels", file("m.csl")),
            List.of("-r", file("m.srew"), "-R", file("m.trew"), counter))
        .succeeded();

    assertThat(file("m.tra")).hasContent("4 3\n0 1\n1 2\n2 3");
    assertThat(file("m.csl")).content().startsWith("label \"at_0\" = x = 0;\n");
    assertThat(file("3.txt")).content().startsWith("big s3 =").contains("At(3)");
    assertThat(names())
        .contains("ts.dot", "ts.json", "ts.txt", "0.dot", "3.json", "m.srew", "m.trew")
        .hasSize(1 + 4 + 3 + 4 * 3);
  }

  @Test
  void aBareFlagForTheStatesLeavesTheModelAfterItAlone() {
    dbam("full", "-t", file("ts.dot"), "-s", counter).succeeded();

    assertThat(file("3.dot")).content().contains("At(3)");
  }

  @Test
  void withoutAFormatTheExtensionDecides() {
    dbam("full", counter, "-t", file("ts.json"), "-s", file("new/states")).succeeded();

    assertThat(file("ts.json")).content().startsWith("{\"kind\":\"brs\"");
    assertThat(file("new/states/2.json")).content().contains("At(2)");
    assertThat(dbam("full", counter, "-t", "-").succeeded().out()).startsWith("digraph brs {");
  }

  @Test
  void stormGetsRewardFilesOnlyIfThereAreRewards() throws IOException {
    dbam("full", counter, "--export-storm", file("plain")).succeeded();
    Models.write(directory, Models.COUNTER.replace("{ at(y) }", "{ at(y)[2] }"));
    dbam("full", counter, "--export-storm", file("paid.tra")).succeeded();

    assertThat(names())
        .containsExactlyInAnyOrder(
            "model.big", "plain.tra", "plain.lab", "paid.tra", "paid.lab", "paid.srew");
  }

  @Test
  void badOptionsAreRefusedBeforeAnythingIsWritten() throws IOException {
    assertThat(dbam("full", counter, "-M", 0).failure(2)).contains("whole number");
    assertThat(dbam("full", counter, "-f", "png").failure(2)).contains("dot, json, txt, svg");
    assertThat(dbam("full", counter, "-p", file("a"), "-s").failure(2)).contains("directory");
    assertThat(dbam("full", counter, "-s", counter).failure(2)).contains("not a directory");
    assertThat(dbam("full", counter, "-p", counter).failure(2)).contains("overwrite");
    assertThat(dbam("full", counter, "-p", file("a"), "-l", file("a")).failure(2))
        .contains("same file");
    assertThat(names()).containsExactly("model.big");
  }

  @Test
  void aDefectiveModelLeavesAnOldExportAsItWas() throws IOException {
    Models.write(
        directory,
        "atomic ctrl A = 0; react r = A -[0.0]-> A; big s = A;"
            + "begin pbrs init s; rules = [ {r} ]; end");
    Files.writeString(file("m.tra"), "old");

    assertThat(dbam("full", counter, "-p", file("m.tra")).failure(2))
        .contains("model.big: ", "zero");
    assertThat(file("m.tra")).hasContent("old");
  }

  private Path file(String name) {
    return directory.resolve(name);
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(path -> path.getFileName().toString()).toList();
    }
  }
}
