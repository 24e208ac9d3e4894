package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code check --report} and {@code full --report} put in their pages. */
class CheckPageTest {
  /** A token that goes from 0 to 1, and then round between 1 and 2. */
  static final String LASSO =
      """
      atomic fun ctrl At(x) = 0;
      react enter = At(0) --> At(1);
      react there = At(1) --> At(2);
      react back = At(2) --> At(1);
      big home = At(0);
      begin brs init home; rules = [{enter, there, back}]; preds = {home}; end
      """;

  @TempDir Path directory;

  @Test
  void aPathEndsInTheStateThatIsToBlame() throws IOException {
    Html page = check(1, Models.COUNTER, "property low = always forall At(x) : x < 2;");

    JsonNode player = page.blocks("player").get(0);
    assertThat(Html.titles(player))
        .containsExactly("Step 1: count(0)", "Step 2: count(1)", "The property is violated");
    assertThat(page.highlighted(player.at("/frames/2"))).containsExactly(List.of("At(2)"));
    assertThat(player.get("loop").isNull()).isTrue();
  }

  @Test
  void aCounterexampleWithRatesShowsNoTimes() throws IOException {
    Html page = check(1, Models.CLOCK, "property low = always forall At(x) : x < 2;");

    assertThat(page.blocks("player").get(0).findValuesAsText("detail")).containsOnly("");
  }

  @Test
  void aLassoHasItsLoopMarked() throws IOException {
    Html page = check(1, LASSO, "property returns = always eventually At(0);");

    JsonNode player = page.blocks("player").get(0);
    List<String> titles = Html.titles(player);
    int loop = titles.size() - 2;
    assertThat(titles).startsWith("Step 1: enter");
    assertThat(player.get("loop").asInt()).isEqualTo(loop);
    assertThat(player.findValuesAsText("inLoop").indexOf("true")).isEqualTo(loop);
  }

  @Test
  void aLongCounterexampleShowsItsEndAndADeadlockIsNamed() throws IOException {
    Html page = check(1, Models.COUNTER, "property haunted = eventually Ghost;", "-c", "last=130");

    assertThat(Html.titles(page.blocks("player").get(0)))
        .startsWith("Step 31: count(30)")
        .endsWith("Step 130: count(129)", "Deadlock: no rule can fire");
    assertThat(page.notes()).contains("leaves out the 30 changes before that");
  }

  @Test
  void aCheckThatFindsNothingWritesItsPageButNoCounterexample() throws IOException {
    Path earlier = Files.writeString(directory.resolve("run.jsonl"), "an earlier one");

    Html page =
        check(0, Models.COUNTER, "property calm = always not Ghost;", "--counterexample", earlier);

    assertThat(page.blocks("judgement").get(0).get("verdict").asText()).isEqualTo("holds");
    assertThat(earlier).hasContent("an earlier one");
  }

  @Test
  void eachViolationInATraceHasAPlayerUpToItsOwnStep() throws IOException {
    Path trace = directory.resolve("run.jsonl");
    dbam("sim", Models.write(directory, Models.DECAY), "-c", "n=3", "--trace", trace).succeeded();
    String properties =
        """
        property alive = always Atom;
        property clean = always not Dust;
        property all = always count(Atom) = 3;
        """;

    Html page = check(1, Models.DECAY, properties, "--trace", trace);

    List<List<String>> players = page.blocks("player").stream().map(Html::titles).toList();
    assertThat(players.get(0)).hasSize(8).endsWith("Step 3: sweep", "The property is violated");
    assertThat(players.get(1)).containsExactly("Step 0: sweep", "The property is violated");
    assertThat(players.get(2)).hasSize(4).endsWith("Step 1: sweep", "The property is violated");
  }

  @Test
  void aStateHasItsLabelsAndTransitionsOrSaysWhyItHasNone() throws IOException {
    Path model = Models.write(directory, Models.DECAY);
    JsonNode whole = Html.of(directory, 0, "full", model, "-c", "n=2").blocks("space").get(0);
    Html cut = Html.of(directory, 0, "full", model, "-M", 3);

    assertThat(whole.at("/states/0/facts/0/value").asText()).isEqualTo("alive");
    assertThat(whole.at("/states/0/ways"))
        .hasToString("[{\"target\":1,\"label\":\"by decay, rate 2\"}]");
    assertThat(whole.at("/states/2/remark").asText()).startsWith("Deadlock");
    assertThat(cut.headline()).startsWith("INCOMPLETE");
    assertThat(cut.blocks("space").get(0).at("/states/2/remark").asText()).contains("search ended");
  }

  private Html check(int status, String model, String properties, Object... options)
      throws IOException {
    Path file = Files.writeString(directory.resolve("model.props"), properties);
    return Html.of(
        directory, status, "check", Models.write(directory, model), file, List.of(options));
  }
}
