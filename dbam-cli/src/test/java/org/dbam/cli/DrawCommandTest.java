package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Models.WAREHOUSE;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dbam.cli.internal.picture.Drawing;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
  @TempDir Path directory;

  @Test
  void theStateIsWrittenWholeAndTheSameEachTime() {
    Path file = directory.resolve("state.svg");
    JsonNode result = dbam("draw", WAREHOUSE, "-o", file, "--json").json();

    assertThat(result.get("file").asText()).isEqualTo(file.toString());
    assertThat(result.get("exact").asBoolean()).isTrue();
    assertThat(file).hasContent(dbam("draw", WAREHOUSE, "-o", "-").succeeded().out());
    assertThat(draw(WAREHOUSE).portsOfEachLink()).containsExactly(2, 2, 2, 2, 2, 2, 2);
  }

  @Test
  void aPictureThatLeavesSomethingOutSaysSo() {
    Path file = directory.resolve("state.svg");

    assertThat(dbam("draw", WAREHOUSE, "-o", file, "--max-shapes", 10).succeeded().out())
        .contains("leaves out");
  }

  @Test
  void aSiteOfTheReactumShowsWhoseParameterItGets() {
    Drawing rule = draw(WAREHOUSE, "--rule", "drive(3)");

    assertThat(rule.outlines("region").stream().map(it -> String.join(" ", rule.within(it))))
        .containsExactly(
            "0 Aisle Door Robot Battery(3) 0 1",
            "1 Aisle Door 2",
            "0 Aisle Door 1",
            "1 Aisle Door Robot Battery(2) 0 2");
    assertThat(rule.box("Battery(3)").getMaxX()).isLessThan(rule.box("Battery(2)").getMinX());
    assertThat(draw(WAREHOUSE, "--rule", "drive").texts()).startsWith("drive(1)");
  }

  @Test
  void aRuleShowsItsConditionsAndItsRate() throws IOException {
    assertThat(draw(WAREHOUSE, "--rule", "pick_up").texts()).contains("if no", "other", "in param");
    assertThat(draw(model(Models.DECAY), "--rule", "decay").texts())
        .containsExactly("decay", "0", "Atom", "1", "0", "Ash");
    assertThat(draw(model(Models.DECAY), "--rule", "sweep").texts()).contains("inf");
  }

  @Test
  void anOpenRuleIsDrawnForTheArgumentsThatAreGiven() throws IOException {
    Path clock = model(Models.CLOCK);

    assertThat(draw(clock, "--rule", "tick( -41 )").texts()).contains("At(-41)", "At(-40)");
    assertThat(refusal(clock, "--rule", "tick")).contains("--rule", "tick(_) is open");
    assertThat(refusal(clock, "--rule", "tick(\"a\")")).contains("must have its types");
    assertThat(refusal(clock, "--rule", "tick(\"<\")")).contains("holds only letters");
  }

  @Test
  void aPredicateIsNamedAsACallOrByItsLabel() throws IOException {
    Path counter = model(Models.COUNTER);

    assertThat(draw(counter, "--pred", "at(2)").texts()).containsExactly("at_2", "0", "At(2)");
    assertThat(draw(counter, "--pred", "at_3").texts()).contains("At(3)");
  }

  @Test
  void colourShowsTheOwnersThatARunStartsWith() throws IOException {
    Path model = model(Models.DECAY.replace("par(n, Atom) | Ash", "par(n, Atom)"));
    List<Object> split = List.of("--members", 2, "--partition", "hash");
    JsonNode members = dbam("sim", model, "-S", 0, "--json", split).json().get("members");
    Drawing drawing = draw(model, split);

    List<Drawing.Outline> nodes = drawing.outlines("node");
    for (int member = 0; member < 2; member++) {
      String colour = nodes.get(nodes.size() - 2 + member).element().getAttribute("fill");
      assertThat(nodes)
          .filteredOn(node -> node.element().getAttribute("fill").equals(colour))
          .map(drawing::within)
          .contains(List.of("Atom", "×" + members.get(member).get("nodes")));
    }
    assertThat(drawing.texts()).endsWith("member 0", "member 1");
  }

  @Test
  void badChoicesAreRefusedAndLeaveAnOldPictureAsItWas() throws IOException {
    Path old = Files.writeString(directory.resolve("picture.svg"), "old");

    assertThat(refusal(WAREHOUSE, "--rule", "fly")).contains("no rule 'fly'", "order, pick_up");
    assertThat(refusal(WAREHOUSE, "--rule", "drive(9)")).contains("drive(1), drive(2)");
    assertThat(refusal(WAREHOUSE, "--rule", "drive(far)")).contains("no instance 'drive(far)'");
    assertThat(refusal(WAREHOUSE, "--rule", "drive(1.2.3)")).contains("--rule: '1.2.3' is neither");
    assertThat(refusal(WAREHOUSE, "--pred", "idle")).contains("no predicate", "flat_battery");
    assertThat(refusal(WAREHOUSE, "--rule", "order", "--members", 2)).contains("only a state");
    assertThat(refusal(WAREHOUSE, "--rule", "order", "--pred", "overloaded")).contains("excludes");
    assertThat(refusal(WAREHOUSE, "--max-shapes", 1)).contains("from 10");
    assertThat(dbam("draw", WAREHOUSE).failure(2)).contains("--output");
    assertThat(dbam("draw", WAREHOUSE, "-o", directory.resolve("a.PNG")).failure(2))
        .contains("a picture is SVG");
    assertThat(old).hasContent("old");
    Path model = model(Models.CLOCK);
    assertThat(dbam("draw", model, "-o", model).failure(2)).contains("overwrite");
  }

  @Test
  void theStateAndEveryRuleOfEachExampleAreLegible() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../examples-mas"), 2)) {
      List<Path> examples = files.filter(file -> file.toString().endsWith(".big")).toList();
      assertThat(examples).hasSizeGreaterThan(5);
      for (Path example : examples) {
        Model model = BigLanguage.read(example).model();
        assertThat(draw(example).outlines("region")).hasSize(model.initial().regions());
        model.rules().stream()
            .filter(rule -> !rule.isOpen())
            .map(Rule::name)
            .distinct()
            .forEach(rule -> assertThat(draw(example, "--rule", rule).arrowheads()).isOne());
      }
    }
  }

  @Test
  void aStateGraphMarksItsFirstStateAndItsDeadlock() throws IOException {
    Path graph = directory.resolve("graph.svg");
    dbam("full", model(Models.COUNTER), "-t", graph, "-s").succeeded();
    Drawing drawing = new Drawing(Files.readString(graph)).assertLegible();

    assertThat(drawing.texts())
        .containsExactly(
            "count(0)", "count(1)", "count(2)", "0", "at_0", "1", "at_1", "2", "at_2", "3", "at_3");
    assertThat(drawing.arrowheads()).isEqualTo(3);
    assertThat(drawing.around("0").element().getAttribute("stroke-width")).isEqualTo("2.4");
    assertThat(drawing.outlines("node").stream().map(drawing::within))
        .filteredOn(texts -> texts.contains("3"))
        .hasSize(2);
    assertThat(new Drawing(Files.readString(directory.resolve("3.svg"))).texts())
        .containsExactly("0", "At(3)", "Coin", "×3");
  }

  @Test
  void theRoomsOfAnExploredStateAreInTheOrderOfTheirDoors() throws IOException {
    Path flat =
        model(
            """
            fun ctrl Room(n) = 0; atomic ctrl Door = 1;
            big start = /a /b /c (Room(3).(Door{b} | Door{c}) | Room(4).Door{a}
              | Room(2).Door{c} | Room(1).(Door{a} | Door{b}));
            begin brs init start; rules = []; end
            """);

    dbam("full", flat, "-f", "svg", "-s", directory).succeeded();

    List<String> texts = new Drawing(Files.readString(directory.resolve("0.svg"))).texts();
    assertThat(String.join("", texts).replaceAll("\\D", "")).isIn("04132", "02314");
  }

  @Test
  void anArrowOfARunNamesTheRuleThatFiredAndNoProbability() throws IOException {
    Path coin =
        model(
            """
            atomic ctrl Heads = 0; atomic ctrl Tails = 0; big start = Heads;
            react flip = Heads -[2.0]-> Tails; react flop = Tails -[3.0]-> Heads;
            begin pbrs init start; rules = [{flip, flop}]; end
            """);

    String graph = dbam("sim", coin, "-S", 3, "-f", "svg", "-t", "-").succeeded().out();

    assertThat(new Drawing(graph).assertLegible().texts())
        .containsExactly("flip", "flop", "flip", "0", "1", "2", "3");
  }

  @Test
  void aGraphThatGetsAnotherExtensionThanItWasGivenDrawsAWarning() throws IOException {
    Path model = model(Models.COUNTER);

    assertThat(dbam("full", model, "-t", directory.resolve("g.png")).succeeded().err())
        .contains("the graph goes to " + directory.resolve("g.dot") + " instead");
    for (String name : List.of("g", "g.svg")) {
      Path graph = directory.resolve(name);
      assertThat(dbam("full", model, "-f", "dot,svg", "-t", graph).succeeded().err()).isEmpty();
    }
  }

  @Test
  void theStatesOfALongerRunAreKeptWithAWarning() throws IOException {
    List<Object> command = List.of("sim", model(Models.CLOCK), "-f", "svg", "-s", directory, "-S");

    assertThat(dbam(command, 3).succeeded().err()).isEmpty();
    assertThat(dbam(command, 3).succeeded().err()).isEmpty();
    assertThat(dbam(command, 1).succeeded().err()).contains("2.svg and any with higher numbers");
    assertThat(directory.resolve("3.svg")).exists();
  }

  @Test
  void aFormatWithNothingToWriteDrawsAWarning() throws IOException {
    assertThat(dbam("full", model(Models.COUNTER), "-f", "svg").succeeded().err())
        .contains("nothing is written in that format");
  }

  @Test
  void aStateGraphWithoutRoomForAllIsCutWithAWarning() throws IOException {
    Outcome outcome = dbam("sim", model(Models.CLOCK), "-S", 300, "-f", "svg", "-t", "-");
    Drawing drawing = new Drawing(outcome.succeeded().out()).assertLegible();

    assertThat(outcome.err()).contains("room for 200 of the 301 states");
    assertThat(drawing.texts().get(0)).startsWith("The first 200 of 301 states.");
    assertThat(drawing.around("199").element().hasAttribute("stroke-dasharray")).isTrue();
    assertThat(drawing.around("198").element().hasAttribute("stroke-dasharray")).isFalse();
  }

  private Path model(String text) throws IOException {
    return Models.write(directory, text);
  }

  private static Drawing draw(Path model, Object... options) {
    return new Drawing(dbam("draw", model, "-o", "-", Outcome.words(options)).succeeded().out())
        .assertLegible();
  }

  private String refusal(Path model, Object... options) {
    return dbam("draw", model, "-o", directory.resolve("picture.svg"), List.of(options)).failure(2);
  }
}
