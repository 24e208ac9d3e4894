package org.dbam.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a page of {@code --report} gives its scripts to show. */
record Html(Path file, JsonNode data) {
  private static final Pattern DATA = Pattern.compile("(?s)id=\"data\">(.*?)</script>");
  private static final Pattern HIGHLIGHTED_LABEL =
      Pattern.compile("(?s)class=\"node highlighted\".*?<text [^>]*>([^<]*)");

  static Html read(Path file) throws IOException {
    Matcher data = DATA.matcher(Files.readString(file));
    assertThat(data.find()).isTrue();
    return new Html(file, Outcome.parse(data.group(1)));
  }

  /** Runs a command that must end with a status, and reads the page that it writes in a folder. */
  static Html of(Path directory, int status, Object... command) throws IOException {
    Path file = directory.resolve("page.html");
    Outcome outcome = dbam(Outcome.words(command), "--report", file);
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(status);
    return read(file);
  }

  String headline() {
    return data.get("headline").asText();
  }

  /** Returns the blocks of a kind, wherever they are. */
  List<JsonNode> blocks(String kind) {
    List<JsonNode> found = new ArrayList<>();
    collect(data, kind, found);
    return found;
  }

  String notes() {
    return blocks("note").stream().map(note -> note.get("text").asText()).collect(joining("\n"));
  }

  /** Returns the rows of the table whose first column has a heading. */
  List<List<String>> table(String heading) {
    JsonNode table =
        blocks("table").stream()
            .filter(it -> it.at("/header/0").asText().equals(heading))
            .findFirst()
            .orElseThrow();
    return table.get("rows").valueStream().map(Html::texts).toList();
  }

  List<Double> moments() {
    return numbers(blocks("chart").get(0).get("moments"));
  }

  /** Returns the values, the lows or the highs of a curve. */
  List<Double> curve(String name, String part) {
    return blocks("chart").stream()
        .flatMap(chart -> chart.get("curves").valueStream())
        .filter(curve -> curve.get("name").asText().equals(name))
        .map(curve -> numbers(curve.get(part)))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the labels of the highlighted nodes in each picture of a frame. */
  List<List<String>> highlighted(JsonNode frame) {
    return frame
        .get("views")
        .valueStream()
        .map(view -> data.get("pictures").get(view.get("picture").asInt()).asText())
        .map(
            svg ->
                HIGHLIGHTED_LABEL.matcher(svg).results().map(it -> it.group(1)).sorted().toList())
        .toList();
  }

  static List<String> titles(JsonNode player) {
    return player.get("frames").findValuesAsText("title");
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private static List<Double> numbers(JsonNode array) {
    return array.valueStream().map(JsonNode::asDouble).toList();
  }

  private static void collect(JsonNode node, String kind, List<JsonNode> found) {
    if (node.path("kind").asText().equals(kind)) {
      found.add(node);
    }
    node.forEach(child -> collect(child, kind, found));
  }
}
