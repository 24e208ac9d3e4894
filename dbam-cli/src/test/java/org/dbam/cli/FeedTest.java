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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class FeedTest {
  /** A mirror, with no rule of its own. */
  private static final String YARD =
      """
      fun ctrl Track(n) = 0;
      atomic fun ctrl Train(speed) = 0;
      big start = Track(1).1 | Track(2).1;
      begin brs init start; rules = []; end
      """;

  private static final String TRAFFIC =
      """
      {"time": 1, "create": "Train", "id": "t", "args": [0], "in": "Track(1)"}
      {"time": 2.5, "edits": [{"set": "t", "value": 80}, {"move": "t", "to": "Track(2)"}]}
      """;

  @TempDir Path directory;
  private Path model;
  private Path feed;
  private Path trace;

  @BeforeEach
  void writeTheInputs() throws IOException {
    model = Models.write(directory, YARD);
    feed = Files.writeString(directory.resolve("feed.jsonl"), TRAFFIC);
    trace = directory.resolve("run.jsonl");
  }

  @Test
  void aFeedDrivesAModelWithoutRulesAndItsTraceReplaysToTheSameState() throws IOException {
    Path end = directory.resolve("end.big");
    Path replayed = directory.resolve("replayed.big");

    JsonNode run =
        dbam("sim", model, "--feed", feed, "--trace", trace, "--final", end, "--json").json();
    JsonNode replay = dbam("replay", model, trace, "--final", replayed, "--json").json();

    assertThat(run.get("stopped").asText()).isEqualTo("feed");
    assertThat(run.get("time").asDouble()).isEqualTo(2.5);
    assertThat(List.of(run.get("updates").asInt(), run.get("refused").asInt()))
        .containsExactly(2, 0);
    assertThat(Files.readString(end)).contains("Track(2).Train(80)");
    assertThat(replayed).hasSameTextualContentAs(end);
    assertThat(replay.get("updates").asInt()).isEqualTo(2);
    assertThat(dbam("replay", model, trace).out()).contains("2 updates, up to time 2.5");
  }

  @Test
  void aBadLineIsToldAndCountedAndTheRunKeepsItsResults() {
    String text = "{\"time\": 9, \"delete\": \"t\"}\n" + TRAFFIC;

    Outcome outcome =
        dbamReading(stream(text), new Interruption(), "sim", model, "--feed=-", "--trace", trace);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).isEqualTo("<stdin>:1:23: there is no node \"t\"\n");
    assertThat(outcome.out()).contains("to the end of the feed", "2 applied, 1 refused");
    dbam("replay", model, trace).succeeded();
  }

  @Test
  void linesTakeEffectAsTheyArriveAndAnInterruptionEndsTheWaitForMore() {
    Interruption interruption = new Interruption();
    Silence silence = new Silence(interruption);
    InputStream in = new SequenceInputStream(stream(TRAFFIC), silence);

    Outcome outcome = dbamReading(in, interruption, "sim", model, "--feed", "-", "--json");
    silence.end();

    assertThat(outcome.json().get("stopped").asText()).isEqualTo("interrupted");
    assertThat(outcome.json().get("controls").has("Train(80)")).isTrue();
  }

  @Test
  void aFeedLiftsTheUsualLimitsAndGivenOnesStopIt() throws IOException {
    Models.write(directory, Models.CLOCK);
    Files.writeString(feed, "{\"time\": 1500}");

    assertThat(sim().get("time").asDouble()).isEqualTo(1500);
    assertThat(sim("-S", 5).get("reactions").asInt()).isEqualTo(5);
    assertThat(sim("-T", 7, "--trace", trace).get("stopped").asText()).isEqualTo("time");
    assertThat(Files.readString(trace)).containsOnlyOnce("until").endsWith(",\"until\":7.0}\n");
  }

  @Test
  void aBurstHasAtMostSoManySteps() throws IOException {
    Models.write(directory, Models.COUNTER);
    Files.writeString(feed, "{\"time\": 1}");

    assertThat(sim("-c", "last=50", "--burst", 4).get("reactions").asInt()).isEqualTo(8);
    assertThat(sim("-c", "last=50").get("reactions").asInt()).isEqualTo(50);
  }

  @Test
  void withoutAFeedOnlyAnSbrsThatIsStoppedAtATimeSaysSoInItsTrace() throws IOException {
    dbam("sim", Models.write(directory, Models.COUNTER), "-T", 2, "--trace", trace).succeeded();
    assertThat(Files.readString(trace)).doesNotContain("until");

    dbam("sim", Models.write(directory, Models.CLOCK), "-T", 2, "--trace", trace).succeeded();
    List<String> lines = Files.readAllLines(trace);
    assertThat(parse(lines.get(0)).get("version").asInt()).isEqualTo(1);
    assertThat(parse(lines.get(lines.size() - 1)).get("until").asDouble()).isEqualTo(2);
    dbam("replay", model, trace).succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--runs", "--checkpoint", "--resume", "--csv", "--export-prism"})
  void whatCannotGoWithAFeedIsRefusedBeforeAnyWork(String option) {
    Object value = option.equals("--runs") ? 2 : directory.resolve("other");

    assertThat(dbam("sim", model, "--feed", feed, option, value).failure(2))
        .startsWith(option + ": this cannot go with --feed");
    assertThat(directory.resolve("other")).doesNotExist();
  }

  @Test
  void aFeedThatCannotBeReadOrWouldBeOverwrittenIsBadInput() throws IOException {
    assertThat(dbam("sim", model, "--feed", trace).failure(2)).contains("no such file");
    assertThat(dbam("sim", model, "--feed", directory).failure(2)).contains("is a directory");
    assertThat(dbam("sim", model, "--feed", feed, "--trace", feed).failure(2))
        .contains("would overwrite the input");
    assertThat(dbam("sim", model, "--burst", 1).failure(2)).contains("needs --feed");
    Models.write(directory, Models.CLOCK);
    assertThat(dbam("sim", model, "--feed", feed, "--burst", 1).failure(2)).contains("no bursts");
  }

  private JsonNode sim(Object... options) {
    return dbam("sim", model, "--feed", feed, "--json", List.of(options)).json();
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
