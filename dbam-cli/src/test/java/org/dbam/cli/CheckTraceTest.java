package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.dbam.cli.Outcome.parse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTraceTest {
  @TempDir Path directory;
  private Path model;
  private Path trace;

  @BeforeEach
  void recordThreeStepsOfFive() throws IOException {
    model = Models.write(directory, Models.COUNTER);
    trace = directory.resolve("run.jsonl");
    dbam("sim", model, "-c", "last=5", "-S", 3, "--trace", trace).succeeded();
  }

  @Test
  void eachVerdictIsToldWithItsReasonAndAViolationGivesStatusOne() throws IOException {
    Path properties =
        properties(
            """
            property begun = eventually Coin;
            property calm = always not Ghost;
            property low = always forall a@At(n) : n < 2;
            property done = eventually at(last);
            """);

    Outcome text = dbam("check", model, properties, "--trace", trace);
    Outcome json = dbam("check", model, properties, "--trace", trace, "--json");

    assertThat(text.status()).isEqualTo(1);
    assertThat(text.err()).isEqualTo("dbam: violated: low\n");
    assertThat(text.out().replaceFirst("in [\\d.]+ s", "in no time"))
        .isEqualTo(
            """
            Checked 3 steps in no time: 2 hold, 1 violated, 1 unknown.
              holds       begun: decided by step 1
              holds       calm: true up to step 3
              violated    low: a state breaks it
                            at      step 2, time 2
                            with    a@At #0 (from 0), n = 2
              unknown     done: 1 obligation is still open
            """);
    assertThat(json.status()).isEqualTo(1);
    assertThat(parse(json.out()).get("properties"))
        .isEqualTo(
            parse(
                """
                {"begun": {"verdict": "holds", "reason": "decided by step 1", "settled": true},
                 "calm": {"verdict": "holds", "reason": "true up to step 3", "settled": false},
                 "low": {"verdict": "violated", "reason": "a state breaks it", "settled": true,
                   "violation": {"step": 2, "time": 2.0, "values": {"n": 2},
                     "nodes": [{"name": "a", "control": "At", "identity": 0, "created": 0.0}]}},
                 "done": {"verdict": "unknown", "reason": "1 obligation is still open",
                   "settled": false}}
                """));
  }

  @Test
  void anOpenObligationIsNoFailure() throws IOException {
    JsonNode result =
        dbam(
                "check",
                model,
                properties("property p = eventually Ghost;"),
                "--trace",
                trace,
                "--json")
            .json();

    assertThat(result.at("/properties/p/verdict").asText()).isEqualTo("unknown");
    assertThat(result.get("valid").asBoolean()).isTrue();
    assertThat(result.get("reactions").asInt()).isEqualTo(3);
  }

  @Test
  void aNodeThatIsGoneHasBothEndsOfItsLife() throws IOException {
    Models.write(
        directory,
        """
        atomic ctrl Fly = 0; atomic fun ctrl Day(n) = 0;
        react hatch = Day(0) --> Day(1) | Fly;
        react live = Day(1) --> Day(2);
        react die = Day(2) | Fly --> Day(3);
        big start = Day(0);
        begin brs init start; rules = [ {hatch, live, die} ]; end
        """);
    dbam("sim", model, "--trace", trace).succeeded();
    Path properties = properties("property p = not exists new f@Fly;");

    Outcome text = dbam("check", model, properties, "--trace", trace);
    Outcome json = dbam("check", model, properties, "--trace", trace, "--json");

    assertThat(text.out()).containsPattern("f@Fly #\\d+ \\(from 1 to 3\\)");
    assertThat(parse(json.out()).at("/properties/p/violation/nodes/0/deleted").asDouble())
        .isEqualTo(3);
  }

  @Test
  void aTraceThatIsNoRunOfTheModelFailsAsItsReplayDoes() throws IOException {
    Path properties = properties("property p = true;");

    Outcome outcome = dbam("check", model, properties, "--trace", trace, "-c", "last=2", "--json");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome).isEqualTo(dbam("replay", model, trace, "-c", "last=2", "--json"));
  }

  @Test
  void aFileThatIsNoTraceIsBadInput() throws IOException {
    Path properties = properties("property p = true;");

    assertThat(dbam("check", model, properties, "--trace", model).failure(2))
        .isEqualTo(dbam("replay", model, model).failure(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-states", "--threads", "--counterexample", "--counterexamples"})
  void anOptionOfTheSearchIsRefused(String option) throws IOException {
    Path properties = properties("property p = true;");

    assertThat(dbam("check", model, properties, "--trace", trace, option, 5).failure(2))
        .isEqualTo(option + ": this is for a search of every run, and --trace checks one\n");
  }

  @Test
  void validateReadsAPropertyFileAndLocatesItsMistakes() throws IOException {
    Path good = properties("property p = always Coin; property q = true;");
    assertThat(dbam("validate", model, good).succeeded().out()).contains("properties  p, q\n");
    assertThat(dbam("validate", model, good, "--json").json().get("properties"))
        .isEqualTo(parse("[\"p\", \"q\"]"));

    Path bad = properties("property p = always Con;");
    assertThat(dbam("validate", model, bad).failure(2)).startsWith(bad + ":1:21: ");
  }

  private Path properties(String text) throws IOException {
    return Files.writeString(directory.resolve("model.props"), text);
  }
}
