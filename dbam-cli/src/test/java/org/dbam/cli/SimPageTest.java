package org.dbam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.internal.process.Interruption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code sim --report} puts in its page, and that it leaves the run alone. */
class SimPageTest {
  private static final Path EXAMPLES = Models.WAREHOUSE.getParent();

  /** Too large for a player, with null events, and with a predicate that takes a search. */
  private static final String CROWD =
      """
      ctrl Room = 0; atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl C = 0;
      react meet = Room.(A | B | id) %1$s Room.(C | id);
      react part = C %1$s A | B;
      react go = Room.(A | id) || Room.id %1$s Room.id || Room.(A | id) if !C in param;
      big lonely = Room.(A | A | A | C);
      big start = par(200, Room.(A | B));
      begin %2$s init start; rules = [{meet, part, go}]; preds = {lonely}; end
      """;

  private static final String FLIP =
      """
      atomic ctrl A = 0; atomic ctrl B = 0;
      react on = A -[1.0]-> B;
      react off = B -[1.0]-> A;
      big start = A;
      begin sbrs init start; rules = [{on, off}]; end
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "-->, brs, -S 3000",
    "-->, brs, -S 700 --policy fair --partition subjects:Room",
    "-[0.5]->, pbrs, -T 500",
    "-[0.5]->, sbrs, -T 0.2",
    "-[0.5]->, sbrs, -S 300 --runs 3"
  })
  void aSeedGivesTheSameRunWithAPage(String arrow, String kind, String options) throws IOException {
    Path model = Models.write(directory, CROWD.formatted(arrow, kind));
    assertSameRun(model, List.of(options.split(" ")));
  }

  @Test
  void aMissedDeadlineEndsTheRunAtTheSameStepWithAPage() throws IOException {
    Path watched = write("p.props", "property brisk = always (A implies eventually[0, 3] B);");
    assertSameRun(Models.write(directory, FLIP), List.of("-T", 1000, "--watch", watched));
  }

  @Test
  void aFedRunIsTheSameWithAPage() throws IOException {
    Path feed =
        write(
            "feed.jsonl",
            """
            {"format": "dbam-feed", "version": 1}
            {"time": 0.05, "create": "C"}
            {"time": 0.1, "delete": 1}
            {"time": 0.2, "create": "Room"}
            """);
    for (String text :
        List.of(CROWD.formatted("-[0.5]->", "sbrs"), CROWD.formatted("-->", "brs"))) {
      assertSameRun(Models.write(directory, text), List.of("--feed", feed));
    }
  }

  @Test
  void eachPointOfAChartIsTheRowOfItsStepInTheTable() throws IOException {
    Path model = Models.write(directory, CROWD.formatted("-->", "brs"));
    Path csv = directory.resolve("counts.csv");
    dbam("sim", model, "--seed", 3, "-S", 600, "--csv", csv, "--csv-interval", 1).succeeded();
    List<String> rows = Files.readAllLines(csv);

    Html page = Html.of(directory, 0, "sim", model, "--seed", 3, "-S", 600);

    assertThat(rows.get(0)).isEqualTo("step,Room,A,B,C,lonely");
    assertThat(page.moments()).startsWith(0.0, 1.0).endsWith(600.0).isSorted();
    for (int point = 0; point < page.moments().size(); point++) {
      String[] row = rows.get(1 + page.moments().get(point).intValue()).split(",");
      assertThat(page.curve("C", "values").get(point)).isEqualTo(Double.valueOf(row[4]));
      assertThat(page.curve("lonely", "values").get(point)).isEqualTo(Double.valueOf(row[5]));
    }
    assertThat(page.notes()).contains("There is no player, since the run began with 600 nodes");
  }

  @Test
  void thePlayerHighlightsWhatEachReactionMatchesKeepsAndMakes() throws IOException {
    Html page = Html.of(directory, 0, "sim", Models.write(directory, Models.COUNTER));

    JsonNode player = page.blocks("player").get(0);
    assertThat(Html.titles(player))
        .containsExactly("Start", "Step 1: count(0)", "Step 2: count(1)", "Step 3: count(2)");
    assertThat(page.highlighted(player.at("/frames/3")))
        .containsExactly(List.of("At(2)"), List.of("At(3)", "Coin"));
    assertThat(page.table("rule")).containsExactly(List.of("count", "3"), List.of("never", "0"));
    assertThat(page.notes()).doesNotContain("leaves out");
  }

  @Test
  void anInstantaneousReactionBelongsToTheStepThatItSettles() throws IOException {
    Html page = Html.of(directory, 0, "sim", Models.write(directory, Models.DECAY), "-S", 1);

    JsonNode player = page.blocks("player").get(0);
    assertThat(Html.titles(player))
        .containsExactly("Start", "Step 0: sweep", "Step 1: decay", "Step 1: sweep");
    assertThat(player.at("/frames/3/detail").asText()).matches("time [\\d.]+ · instantaneous");
  }

  @Test
  void theUpdatesOfAFeedAreInThePlayerAndTheChart() throws IOException {
    Html page =
        Html.of(
            directory,
            0,
            "sim",
            EXAMPLES.resolve("pump.big"),
            "--feed",
            EXAMPLES.resolve("pump.jsonl"));

    JsonNode second = page.blocks("player").get(0).at("/frames/2");
    assertThat(second.get("detail").asText()).isEqualTo("time 10 · 2 edits");
    assertThat(page.highlighted(second).get(1)).containsExactly("Procedure(\"dental\")", "Pump");
    assertThat(page.moments()).startsWith(0.0, 5.0).endsWith(15.0);
    assertThat(page.curve("Patient", "values")).startsWith(0.0, 1.0);
  }

  @Test
  void aViolationHasAPlayerOfTheStepsBeforeItUnlessItComesTooLate() throws IOException {
    Path watched =
        write(
            "p.props",
            """
            property early = always forall At(x) : x < 150;
            property late = always forall At(x) : x < 25000;
            """);
    Path model = Models.write(directory, Models.CLOCK);

    Html page =
        Html.of(directory, 1, "sim", model, "-S", 30_000, "--watch", watched, "--keep-going");

    JsonNode early = page.blocks("judgement").get(0).at("/evidence/1");
    assertThat(Html.titles(early))
        .hasSize(101)
        .endsWith("Step 150: tick(149)", "The property is violated");
    assertThat(page.highlighted(early.at("/frames/100"))).containsExactly(List.of("At(150)"));
    assertThat(page.blocks("judgement").get(1).at("/evidence/1/text").asText())
        .contains("only the run's first 20,000 changes were kept", "dbam check --trace --report");
    assertThat(page.curve("At(_)", "values")).containsOnly(1.0);
  }

  @Test
  void theBandsOfManyRunsAreTheIntervalsOfTheirSummary() throws IOException {
    List<Object> sim =
        List.of("sim", Models.write(directory, Models.DECAY), "--runs", 30, "-T", 1, "--seed", 5);
    JsonNode summary = dbam(sim, "--json").json();

    Html page = Html.of(directory, 0, sim);

    int last = page.moments().size() - 1;
    assertThat(page.moments()).startsWith(0.0).endsWith(1.0).hasSizeGreaterThan(100);
    assertThat(page.curve("Atom", "values").get(last))
        .isCloseTo(summary.at("/controls/Atom").asDouble(), within(1e-6));
    assertThat(page.curve("Atom", "lows").get(last))
        .isCloseTo(summary.at("/intervals/controls/Atom/0").asDouble(), within(1e-6));
    assertThat(page.curve("Atom", "highs").get(last))
        .isCloseTo(summary.at("/intervals/controls/Atom/1").asDouble(), within(1e-6));
  }

  @Test
  void runsThatAllEndLongBeforeTheirLimitStillFillAChart() throws IOException {
    Html page = Html.of(directory, 0, "sim", Models.write(directory, Models.DECAY), "--runs", 10);

    assertThat(page.moments()).hasSizeGreaterThan(10).allMatch(time -> time < 30);
    assertThat(page.curve("Atom", "values")).startsWith(20.0).endsWith(0.0);
  }

  @Test
  void aResumedRunHasTheCountsFromThereOnAndSaysWhyItHasNoPlayer() throws IOException {
    Path model = Models.write(directory, Models.COUNTER);
    Path kept = directory.resolve("kept");
    Html first = Html.of(directory, 0, "sim", model, "-c", "last=9", "-S", 4, "--checkpoint", kept);
    Html rest = Html.of(directory, 0, "sim", model, "-S", 7, "--resume", kept);

    assertThat(Html.titles(first.blocks("player").get(0))).hasSize(5);
    assertThat(rest.curve("Coin", "values"))
        .isEqualTo(rest.moments())
        .startsWith(4.0)
        .endsWith(7.0);
    assertThat(rest.blocks("player")).isEmpty();
    assertThat(rest.notes()).contains("a resumed run cannot be replayed");
  }

  @Test
  void anInterruptedRunHasAPageOfWhatItDid() throws IOException {
    Interruption interruption = new Interruption();
    byte[] lines = "{\"format\": \"dbam-feed\", \"version\": 1}\n".getBytes(UTF_8);
    Silence silence = new Silence(interruption);
    InputStream feed = new SequenceInputStream(new ByteArrayInputStream(lines), silence);
    Path file = directory.resolve("page.html");
    Path model = Models.write(directory, Models.COUNTER);

    Outcome.dbamReading(feed, interruption, "sim", model, "--feed", "-", "--report", file)
        .succeeded();
    silence.end();

    Html page = Html.read(file);
    assertThat(page.headline()).startsWith("Interrupted after 3 reactions");
    assertThat(Html.titles(page.blocks("player").get(0))).hasSize(4);
  }

  @Test
  void aPageThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
    Path model = Models.write(directory, Models.CLOCK);

    assertThat(dbam("sim", model, "-S", Long.MAX_VALUE, "--report", model).failure(2))
        .contains("--report", "this would overwrite the input");
  }

  /** Compares the summaries, and the traces if there is one run. */
  private void assertSameRun(Path model, List<?> options) throws IOException {
    Path trace = directory.resolve("run.jsonl");
    List<Object> sim = new ArrayList<>(List.of("sim", model, "--seed", 11, "--json"));
    sim.addAll(options);
    if (!options.contains("--runs")) {
      sim.addAll(List.of("--trace", trace));
    }
    List<String> results = new ArrayList<>();
    for (List<?> page : List.of(List.of(), List.of("--report", directory.resolve("page.html")))) {
      String summary = dbam(sim, page).out().replaceFirst("\"seconds\":[^,]*,", "");
      assertThat(Outcome.parse(summary).get("reactions").asLong()).isGreaterThan(5);
      results.add(summary + (Files.exists(trace) ? Files.readString(trace) : ""));
    }
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }
}
