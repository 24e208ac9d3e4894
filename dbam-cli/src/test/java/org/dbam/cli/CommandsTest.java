package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.dbam.cli.Outcome.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.dbam.cli.internal.process.Interruption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @TempDir Path directory;
  private Path counter;

  @BeforeEach
  void writeModel() throws IOException {
    counter = Models.write(directory, Models.COUNTER);
  }

  @Test
  void validateDescribesTheModel() {
    assertThat(dbam("validate", counter, "--json").json())
        .isEqualTo(
            parse(
                """
                {"valid": true, "kind": "brs", "controls": ["At", "Coin", "Ghost"],
                 "rules": {"count": 3, "never": 1}, "classes": 1,
                 "preds": ["at_0", "at_1", "at_2", "at_3"],
                 "nodes": 1, "links": 0, "regions": 1, "warnings": []}
                """));
    assertThat(dbam("validate", counter).out())
        .contains("is a valid brs", "2 rules with 4 instances, in 1 class");
  }

  @Test
  void warningsGoToStandardErrorUnlessQuiet() throws IOException {
    Path model = Models.write(directory, "int last = 1;\n" + Models.COUNTER);

    Outcome outcome = dbam("validate", model, "--json");

    assertThat(outcome.err()).startsWith(model + ":2:5: warning: ");
    assertThat(outcome.json().at("/warnings/0/line").asInt()).isEqualTo(2);
    assertThat(dbam("validate", model, "-q").succeeded().err()).isEmpty();
  }

  @Test
  void matchCountsAFamilyUnderItsBareName() {
    assertThat(dbam("match", counter, "--json").json())
        .isEqualTo(parse("{\"rules\": {\"count\": 1, \"never\": 0}, \"suggests\": 0}"));
    assertThat(dbam("match", counter).out()).containsPattern("count +1\n +never +0\n");
  }

  @Test
  void simTellsOfTheRunAndItsFinalState() {
    ObjectNode json = (ObjectNode) dbam("sim", counter, "--json", "--seed", 7).json();

    assertThat(json.remove("seconds").isNumber()).isTrue();
    assertThat(json)
        .isEqualTo(
            parse(
                """
                {"reactions": 3, "time": 3, "seed": 7, "stopped": "deadlock",
                 "schedule": "concurrent", "instantaneous": 0,
                 "schedule_reason": "a brs with one class of rules and no 'in ctx' condition",
                 "rules": {"count": 3, "never": 0},
                 "nodes": 4, "controls": {"At(3)": 1, "Coin": 3}, "preds": ["at_3"],
                 "processes": 1, "members": [{"nodes": 4, "reactions": 3}],
                 "distributed": 0, "aborts": 0, "suggests": 0, "retracts": 0, "recoveries": 0,
                 "gave_up": false,
                 "vetoes": 0, "migrations": 0}
                """));
    assertThat(dbam("sim", counter).out()).startsWith("Deadlock after 3 reactions");
  }

  @Test
  void simStopsAfterAThousandStepsUnlessToldOtherwise() {
    JsonNode json = dbam("sim", Models.WAREHOUSE, "--json").json();

    assertThat(json.get("reactions").asInt()).isEqualTo(1000);
    assertThat(json.get("stopped").asText()).isEqualTo("steps");
    assertThat(dbam("sim", counter, "-S", 0, "--json").json().get("reactions").asInt()).isZero();
  }

  @Test
  void aDrawnSeedIsPrintedAndRepeatsTheRun() {
    Path drawn = directory.resolve("drawn");
    Path repeated = directory.resolve("repeated");

    long seed =
        dbam("sim", Models.WAREHOUSE, "--trace", drawn, "--json").json().get("seed").asLong();
    Outcome again = dbam("sim", Models.WAREHOUSE, "--trace", repeated, "--seed", seed);

    assertThat(seed).isBetween(0L, 1L << 53);
    assertThat(repeated).hasSameBinaryContentAs(drawn);
    assertThat(again.out()).containsPattern("seed +" + seed + "\n");
  }

  @Test
  void bigraphersFlagsAreUnderstood() {
    JsonNode json =
        dbam(
                "sim",
                "--const=last=9",
                "--simulation-steps=5",
                "--solver=MSAT",
                "-q",
                "--json",
                counter)
            .json();

    assertThat(json.get("preds")).isEqualTo(parse("[\"at_5\"]"));
  }

  @Test
  void aSummaryIsShortHoweverMuchThereIsToTell() throws IOException {
    Path model =
        Models.write(
            directory, Models.COUNTER.replace("At(x + 1) | Coin", "At(x + 1) | At(-x - 1)"));

    String summary = dbam("sim", model, "-c", "last=2000", "-S", 1500).succeeded().out();

    assertThat(summary).contains("1,500 reactions").containsPattern("\\(1,490 more\\) +1,490");
    assertThat(summary.lines()).hasSizeLessThan(25);
  }

  @Test
  void anInterruptionBeforeTheRunLeavesNothing() {
    Interruption early = new Interruption();
    early.request();

    Outcome outcome = Outcome.dbamUnder(early, "sim", counter, "--trace", directory.resolve("t"));

    assertThat(outcome.failure(130)).contains("interrupted");
    assertThat(directory.toFile().list()).containsExactly("model.big");
  }

  @Test
  void everyCommandHasHelpAndAVersion() {
    assertThat(dbam("--help").succeeded().out()).contains("validate", "match", "sim", "replay");
    assertThat(dbam("sim", "--help").succeeded().out()).contains("--members", "--json", "MODEL");
    assertThat(dbam("replay", "--version").succeeded().out()).startsWith("dbam ");
  }
}
