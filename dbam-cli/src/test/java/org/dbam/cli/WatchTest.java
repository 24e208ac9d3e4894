package org.dbam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.dbam.cli.Outcome.dbamReading;
import static org.dbam.cli.Outcome.parse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.reaction.ExecutionPolicy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class WatchTest {
  private static final String LOW_AND_CALM =
      "property low = always forall a@At(n) : n < 2; property calm = always not Ghost;";
  private static final String ALARM =
      "dbam: low is violated at step 2, time 2: a state breaks it, with a@At #0, n = 2\n";
  private static final String VERDICT = "dbam: violated: low\n";
  private static final String GHOST = "{\"time\": 1, \"create\": \"Ghost\"}\n";

  @TempDir Path directory;
  private Path model;
  private Path properties;
  private Path trace;

  @BeforeEach
  void writeTheInputs() throws IOException {
    model = Models.write(directory, Models.COUNTER);
    properties = Files.writeString(directory.resolve("model.props"), LOW_AND_CALM);
    trace = directory.resolve("run.jsonl");
  }

  @Test
  void aViolationIsToldAsItHappensAndEndsTheRun() {
    Outcome outcome = watch();

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).isEqualTo(ALARM + VERDICT);
    assertThat(outcome.out())
        .startsWith("Stopped after 2 reactions")
        .endsWith(
            """

            Properties: 1 holds, 1 violated.
              violated    low: a state breaks it
                            at      step 2, time 2
                            with    a@At #0, n = 2
              holds       calm: true up to step 2
            """);
    assertThat(watch("-q").err()).isEqualTo(VERDICT);
  }

  @Test
  void aRunThatKeepsGoingStillFails() {
    JsonNode run = refuted(watch("--keep-going", "--json"));

    assertThat(run.get("stopped").asText()).isEqualTo("deadlock");
    assertThat(run.get("reactions").asInt()).isEqualTo(3);
    assertThat(run.at("/properties/low/violation/step").asInt()).isEqualTo(2);
    assertThat(run.at("/properties/calm/settled").asBoolean()).isTrue();
  }

  @Test
  void whatHoldsOrIsUnknownIsNoFailure() throws IOException {
    Files.writeString(properties, "property a = always At; property b = eventually at(3);");

    JsonNode run = watch("-S", 2, "--json").json();

    assertThat(run.get("properties").findValuesAsText("verdict"))
        .containsExactly("holds", "unknown");
  }

  @Test
  void theFilesOfAViolatingRunAreKeptAndEndInTheViolatingState() {
    Path end = directory.resolve("end.big");
    Path csv = directory.resolve("counts.csv");
    Path chain = directory.resolve("chain.tra");
    List<Object> files = List.of("--trace", trace, "--final", end, "--csv", csv, "-p", chain);

    JsonNode run = refuted(watch(files, "-S", 10, "--json"));

    assertThat(run.get("stopped").asText()).isEqualTo("violation");
    assertThat(dbam("replay", model, trace, "--json").json().get("reactions").asInt()).isEqualTo(2);
    assertThat(end).content().contains("At(2)");
    assertThat(csv).content().contains("\n2,").doesNotContain("\n3,");
    assertThat(chain).content().startsWith("3 2\n");
  }

  @Test
  void aPilotRunIsNotWatched() throws IOException {
    Models.write(directory, Models.CLOCK);
    Files.writeString(properties, "property low = always not At(2);");

    Outcome outcome = watch("-S", 50, "--csv", directory.resolve("counts.csv"), "--json");

    assertThat(refuted(outcome).get("reactions").asInt()).isEqualTo(2);
    assertThat(outcome.err()).containsOnlyOnce("low is violated");
  }

  /** The last atom is gone long before the deadline, so no step shows that it has passed. */
  @ParameterizedTest
  @ValueSource(strings = {"-T=500", "--feed=-"})
  void theTraceShowsADeadlineThatPassedAfterItsLastStep(String end) throws IOException {
    Models.write(
        directory,
        """
        atomic ctrl Atom = 0; atomic ctrl Rock = 0;
        react decay = Atom -[1.0]-> 1;
        react crumble = Rock -[1e-12]-> 1;
        big start = Atom | Rock;
        begin sbrs init start; rules = [ {decay, crumble} ]; end
        """);
    Files.writeString(properties, "property p = eventually[0, 100] not Rock;");
    InputStream in = stream("{\"time\": 500}");

    JsonNode live =
        refuted(watchReading(in, new Interruption(), end, "--seed=1", "--trace", trace, "--json"));
    JsonNode recorded = refuted(dbam("check", model, properties, "--trace", trace, "--json"));

    assertThat(live.at("/properties/p/violation/time").asDouble()).isEqualTo(100);
    assertThat(recorded.get("properties")).isEqualTo(live.get("properties"));
  }

  @Test
  void theTraceShowsTheTimeThatPassedForALastUpdateThatWasRefused() throws IOException {
    Models.write(
        directory,
        """
        ctrl Box = 0; atomic ctrl Rock = 0;
        react fill = Box.1 -[1e-12]-> Box.Rock;
        big start = Box.1;
        begin sbrs init start; rules = [ {fill} ]; end
        """);
    Files.writeString(properties, "property p = eventually[0, 1] Rock;");
    InputStream in = stream("{\"time\": 2, \"move\": 0, \"to\": 0}");

    JsonNode live =
        refuted(
            watchReading(
                in, new Interruption(), "--feed=-", "--keep-going", "--trace", trace, "--json"));
    JsonNode recorded = refuted(dbam("check", model, properties, "--trace", trace, "--json"));

    assertThat(recorded.get("properties")).isEqualTo(live.get("properties"));
  }

  @Test
  void theTraceOfARunThatStoppedAtAStepLetsNoTimePassAfterIt() throws IOException {
    Models.write(directory, Models.CLOCK);
    Files.writeString(
        properties,
        "property p = always At(0); property q = always (At(1) implies eventually[0, 0] At(2));");

    JsonNode live = refuted(watch("--trace", trace, "--json"));
    JsonNode recorded = refuted(dbam("check", model, properties, "--trace", trace, "--json"));

    assertThat(live.at("/properties/q/verdict").asText()).isEqualTo("unknown");
    assertThat(recorded.at("/properties/q")).isEqualTo(live.at("/properties/q"));
  }

  @Test
  void aViolationOutweighsTheBadLinesOfAFeed() throws IOException {
    Files.writeString(properties, "property calm = always not Ghost;");

    Outcome outcome = watchReading(stream("?\n" + GHOST), new Interruption(), "--feed=-", "--json");

    assertThat(refuted(outcome).get("refused").asInt()).isEqualTo(1);
    assertThat(watchReading(stream("?\n"), new Interruption(), "--feed=-").status()).isEqualTo(2);
  }

  @Test
  void anInterruptedRunKeepsItsVerdictsAndItsTrace() {
    Interruption interruption = new Interruption();
    Silence silence = new Silence(interruption);
    InputStream in = new SequenceInputStream(stream(GHOST), silence);

    Outcome outcome =
        watchReading(in, interruption, "--feed=-", "--keep-going", "--trace", trace, "--json");
    silence.end();

    assertThat(refuted(outcome).get("stopped").asText()).isEqualTo("interrupted");
    assertThat(dbam("check", model, properties, "--trace", trace).err())
        .isEqualTo("dbam: violated: low, calm\n");
  }

  @Test
  void aWatchedRunKeepsCheckpointsButOnlyItsTraceCanBeCheckedOnceItIsResumed() {
    Path kept = directory.resolve("kept");

    refuted(watch("--checkpoint", kept, "--policy", "fair", "--trace", trace, "--json"));

    assertThat(watch("--resume", kept).failure(2)).startsWith("--watch:").contains("check --trace");
    dbam("sim", model, "--resume", kept, "--trace", trace).succeeded();
    assertThat(dbam("check", model, properties, "--trace", trace).out())
        .startsWith("Checked 3 steps")
        .contains("step 2, time 2");
  }

  @Test
  void aFailureOfTheMachineLeavesOnlyWhatWasSettled() throws IOException {
    Path jar =
        new PluginJar(directory.resolve("own"))
            .compile(
                """
                public class Own {
                  public static class Frail implements ExecutionPolicy {
                    public boolean accepts(Agent self, Move move) {
                      if (move.argument(0).asDouble() > 400) throw new IllegalStateException("worn");
                      return true;
                    }
                  }
                }
                """)
            .provide(ExecutionPolicy.class, "Frail")
            .jar();
    List<Object> frail = List.of("--plugins", jar, "--policy", "Frail", "-c", "last=500");

    Outcome outcome = watch(frail, "--keep-going", "--json");

    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err())
        .contains("Before the failure: 1 violated, 1 unknown.", "unknown     calm", "worn");
  }

  @Test
  void aMistakeInThePropertiesIsShownBeforeAnyOutputIsTouched() throws IOException {
    Files.writeString(properties, "property p = always Con;");
    Path kept = directory.resolve("kept");

    assertThat(watch("--members", 3, "--checkpoint", kept, "--trace", "-").failure(2))
        .startsWith(properties + ":1:21: ");
    assertThat(kept).doesNotExist();
  }

  @Test
  void thePropertyFileIsNeverOverwritten() {
    assertThat(watch("--trace", properties).failure(2)).contains(properties.toString());
    assertThat(properties).hasContent(LOW_AND_CALM);
  }

  @Test
  void keepingGoingNeedsSomethingToWatch() {
    assertThat(dbam("sim", model, "--keep-going").failure(2))
        .isEqualTo("--keep-going: this needs --watch\n");
  }

  private Outcome watch(Object... options) {
    return watchReading(InputStream.nullInputStream(), new Interruption(), options);
  }

  private Outcome watchReading(InputStream in, Interruption interruption, Object... options) {
    return dbamReading(
        in, interruption, "sim", model, "--watch", properties, Outcome.words(options));
  }

  private static JsonNode refuted(Outcome outcome) {
    assertThat(outcome.status()).as("the status, with stderr: %s", outcome.err()).isEqualTo(1);
    return parse(outcome.out());
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
