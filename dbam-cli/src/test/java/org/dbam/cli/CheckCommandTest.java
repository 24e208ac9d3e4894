package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.dbam.cli.Outcome.parse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final Path PLATOON = Models.WAREHOUSE.resolveSibling("platoon.big");

  @TempDir Path directory;
  private Path counter;
  private Path trace;

  @BeforeEach
  void writeModel() throws IOException {
    counter = Models.write(directory, Models.COUNTER);
    trace = directory.resolve("bad.jsonl");
  }

  @Test
  void aViolationIsPrintedAsRulesAndGivesStatusOne() throws IOException {
    Path properties =
        properties(
            "property fine = eventually at(last); property low = always forall a@At(n) : n < 2;");

    Outcome text = dbam("check", counter, properties, "-n");
    Outcome json = dbam("check", counter, properties, "--json");

    assertThat(text.status()).isEqualTo(1);
    assertThat(text.err()).isEqualTo("dbam: violated: low\n");
    assertThat(text.out().replaceFirst("in [\\d.]+ s", "in no time"))
        .isEqualTo(
            """
            Checked 4 states in no time: 1 holds, 1 violated.
              holds       fine
              violated    low: a run shows it after 2 steps
                            steps   count(0), count(1)
                            with    a@At #0, n = 2
            """);
    assertThat(json.status()).isEqualTo(1);
    assertThat(parse(json.out()).get("properties"))
        .isEqualTo(
            parse(
                """
                {"fine": {"verdict": "holds", "reason": "no run violates it"},
                 "low": {"verdict": "violated", "reason": "a run shows it after 2 steps",
                   "counterexample": {"steps": ["count(0)", "count(1)"], "deadlock": false,
                     "nodes": [{"name": "a", "control": "At", "identity": 0}], "values": {"n": 2}}}}
                """));
  }

  @Test
  void theTraceOfTheFirstViolationReplaysWithTheConstantsOfTheCheck() throws IOException {
    Path properties = properties("property alive = always not deadlock; property no = false;");

    Outcome outcome =
        dbam("check", counter, properties, "-c", "last=60", "--counterexample", trace);

    assertThat(outcome.out()).contains("deadlocks after 60 steps", "(20 more)", "count(59)");
    assertThat(dbam("replay", counter, trace, "--json").json().get("reactions").asInt())
        .isEqualTo(60);
  }

  @Test
  void aTimedTraceWithInstantaneousReactionsReplays() throws IOException {
    Path decay = Models.write(directory, Models.DECAY);

    dbam("check", decay, properties("property p = always alive;"), "--counterexample", trace);

    JsonNode replayed = dbam("replay", decay, trace, "--json").json();
    assertThat(replayed.get("reactions").asInt()).isEqualTo(20);
    assertThat(replayed.get("instantaneous").asInt()).isEqualTo(21);
  }

  @Test
  void withoutAViolationNoTraceIsWritten() throws IOException {
    Path properties = properties("property p = always count(At) = 1;");

    Outcome outcome = dbam("check", counter, properties, "--counterexample", trace).succeeded();

    assertThat(outcome.err()).isEmpty();
    assertThat(directory).isDirectoryNotContaining("glob:**bad.jsonl*");
  }

  @Test
  void theDefaultLimitGivesUnknownAndSaysHowToGoOnEvenWhenQuiet() throws IOException {
    Path properties = properties("property p = always count(At) = 1;");

    Outcome cut = dbam("check", counter, properties, "-c", "last=1200", "--json", "-q");
    Outcome whole = dbam("check", counter, properties, "-c", "last=1200", "--json", "-M", 1201);

    assertThat(cut.json().at("/properties/p/verdict").asText()).isEqualTo("unknown");
    assertThat(cut.err()).contains("NOT DECIDED: p", "-M 1000 cut", "-M 100000");
    assertThat(whole.json().at("/properties/p/verdict").asText()).isEqualTo("holds");
    assertThat(whole.json().get("states").asInt()).isEqualTo(1201);
  }

  @Test
  void badInputIsLocatedAndOverwritesNothing() throws IOException {
    Path properties = properties("property p = forall new At(x) : x < 9;");
    assertThat(dbam("check", counter, properties).failure(2))
        .contains("model.props:1:", "property p", "forall new", "^");

    properties("property p = false;");
    assertThat(dbam("check", counter, properties, "--counterexample", properties).failure(2))
        .contains("overwrite");
    assertThat(dbam("check", counter, directory.resolve("none")).failure(2)).contains("none");
    assertThat(dbam("check", counter).failure(2)).contains("PROPERTIES");
  }

  @Test
  void thePlatoonHasTheVerdictsThatItsCommentsGiveAndEachCounterexampleReplays() {
    Path properties = PLATOON.resolveSibling("platoon.props");

    Outcome outcome = dbam("check", PLATOON, properties, "--json", "--counterexamples", directory);

    Map<String, String> found = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : parse(outcome.out()).get("properties").properties()) {
      JsonNode run = entry.getValue().get("counterexample");
      String verdict = entry.getValue().get("verdict").asText();
      found.put(entry.getKey(), run == null ? verdict : run.has("loop") ? "lasso" : "path");
      if (run != null) {
        Path file = directory.resolve(entry.getKey() + ".jsonl");
        assertThat(dbam("replay", PLATOON, file, "--json").json().get("reactions").asInt())
            .isEqualTo(run.get("steps").size());
      }
    }
    assertThat(found)
        .isEqualTo(
            Map.of(
                "speed_limit", "holds",
                "keeps_distance", "path",
                "smooth_ride", "holds",
                "gas_accelerates", "path",
                "stops_in_time", "holds",
                "keeps_moving", "lasso",
                "gas_gets_there", "holds",
                "bursts_get_there", "lasso",
                "follows", "holds",
                "coasting_keeps_speed", "holds"));
  }

  private Path properties(String text) throws IOException {
    return Files.writeString(directory.resolve("model.props"), text);
  }
}
