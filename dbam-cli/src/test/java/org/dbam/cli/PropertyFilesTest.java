package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the three uses of a property file have in common. */
@Timeout(120)
class PropertyFilesTest {
  private static final String FAULTY =
      "property p = always 6 / (2 - count(Coin)) > 0;\nproperty calm = always not Ghost;\n";
  private static final String LOW = "property low = always not At(3);";

  @TempDir Path directory;
  private Path model;
  private Path properties;
  private Path trace;

  @BeforeEach
  void writeTheModel() throws IOException {
    model = Models.write(directory, Models.COUNTER);
    properties = directory.resolve("model.props");
    trace = directory.resolve("run.jsonl");
  }

  @Test
  void aFaultCostsItsOwnPropertyAndNothingElse() throws IOException {
    for (Outcome outcome : eachUse(FAULTY, "-q")) {
      JsonNode verdicts = Outcome.parse(outcome.out()).get("properties");

      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err())
          .startsWith(properties + ":1:23:")
          .containsPattern("by zero, in p (at step 2|after 2 steps)")
          .hasLineCount(3);
      assertThat(verdicts.at("/p/verdict").asText()).isEqualTo("unknown");
      assertThat(verdicts.at("/p/reason").asText()).contains("by zero");
      assertThat(verdicts.at("/calm/verdict").asText()).isEqualTo("holds");
    }
  }

  @Test
  void aViolationAfterAFaultIsFoundAndOutweighsIt() throws IOException {
    for (Outcome outcome : eachUse(FAULTY + LOW)) {
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.err()).contains("by zero", "violated: low");
    }
  }

  @Test
  void runsWithAFaultCountAsUnknownAndItIsToldOnce() throws IOException {
    Files.writeString(properties, FAULTY);

    Outcome outcome = dbam("sim", model, "--watch", properties, "--runs", 5, "--json");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).containsOnlyOnce("by zero");
    assertThat(Outcome.parse(outcome.out()).at("/properties/p/unknown").asInt()).isEqualTo(5);
    assertThat(Outcome.parse(outcome.out()).at("/properties/calm/holds").asInt()).isEqualTo(5);
  }

  @Test
  void onlyTheChosenPropertiesAreChecked() throws IOException {
    String text = FAULTY + LOW + "property odd = exists new At(1); property fine = At(0);";

    for (Outcome outcome : eachUse(text, "--property", "fine,calm")) {
      assertThat(outcome.json().get("properties").fieldNames())
          .toIterable()
          .containsExactly("calm", "fine");
    }
    assertThat(dbam("check", model, properties).failure(2)).contains("--property p,calm,low,fine");
  }

  @Test
  void aChoiceMustNamePropertiesOfAFile() throws IOException {
    Files.writeString(properties, FAULTY);

    assertThat(dbam("check", model, properties, "--property", "calmm").failure(2))
        .isEqualTo("--property: there is no property calmm; did you mean calm?\n");
    assertThat(dbam("check", model, properties, "--property", ",").failure(2))
        .startsWith("--property: ");
    assertThat(dbam("sim", model, "--property", "calm").failure(2))
        .isEqualTo("--property: this needs --watch\n");
  }

  @Test
  void warningsAreToldByEveryCommandUnlessItIsQuiet() throws IOException {
    String warning = properties + ":1:14: warning: this always ends before implies";

    for (Outcome outcome : eachUse("property p = always At(0) implies At(1);")) {
      assertThat(outcome.succeeded().err()).startsWith(warning);
    }
    Outcome validated = dbam("validate", model, properties, "--json");
    assertThat(validated.err()).startsWith(warning);
    assertThat(validated.json().at("/property_warnings/0/column").asInt()).isEqualTo(14);
    assertThat(dbam("check", model, properties, "-q").err()).isEmpty();
  }

  /** Watches a run, checks the trace that it has left, and checks every run. */
  private List<Outcome> eachUse(String text, String... more) throws IOException {
    Files.writeString(properties, text);
    List<String> options = List.of(more);
    return List.of(
        dbam("sim", model, "--watch", properties, "--trace", trace, "--json", options),
        dbam("check", model, properties, "--trace", trace, "--json", options),
        dbam("check", model, properties, "--json", options));
  }
}
