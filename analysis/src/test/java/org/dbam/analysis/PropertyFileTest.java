package org.dbam.analysis;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.Value;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertyFileTest {
  private static final String TEXT =
      """
      atomic ctrl A = 0;  atomic fun ctrl K(x) = 0;
      int n = 1;  big a = A;  fun big k(x) = K(x);  big start = par(extra, A);
      begin brs init start; end
      """;
  private static final ModelFile MODEL =
      BigLanguage.parse("m", TEXT, Map.of("n", new Value.Int(5), "extra", new Value.Int(2)));

  @TempDir Path folder;

  @Test
  void aFileGivesItsPropertiesInOrderWhateverItsEncoding() throws IOException {
    Path file = folder.resolve("a.props");
    Files.writeString(file, "# café\r\nproperty z = a;\r\nproperty b = not a;\r\n", UTF_16);

    assertThat(PropertyFile.read(file, MODEL).names()).containsExactly("z", "b");
    assertThat(PropertyFile.read(file, MODEL).specification().model()).isSameAs(MODEL.model());
  }

  @Test
  void aFileThatCannotBeReadIsNamed() throws IOException {
    Path missing = folder.resolve("missing.props");
    Path binary = Files.write(folder.resolve("a.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0});

    assertThatThrownBy(() -> PropertyFile.read(missing, MODEL))
        .isInstanceOf(ModelException.class)
        .hasMessage(missing + ": there is no such file");
    assertThatThrownBy(() -> PropertyFile.read(folder, MODEL.model()))
        .hasMessage(folder + ": this is a directory, not a property file");
    assertThatThrownBy(() -> PropertyFile.read(binary, MODEL))
        .hasMessageStartingWith(binary + ":1:1: the language has no character");
  }

  @Test
  void aMessageShowsTheLineOfThePropertyFile() {
    assertThatThrownBy(() -> PropertyFile.parse("mine", "\nproperty p = always Z;", MODEL))
        .hasMessage(
            "mine:2:21: the control Z is not declared\nproperty p = always Z;\n"
                + " ".repeat(20)
                + "^");
  }

  @Test
  void constantsAreAsTheCommandLineLeftThem() {
    assertThat(pattern(PropertyFile.parse("property p = K(n * extra);", MODEL)))
        .isEqualTo(pattern(PropertyFile.parse("property p = K(10);", MODEL)));
  }

  @Test
  void filesThatAreReadAgainstOneModelLeaveNoTraceOnIt() {
    List<String> arguments = List.of("1", "0.5", "\"a\"");

    assertThat(IntStream.range(0, 60).boxed().parallel())
        .allSatisfy(
            index -> {
              String argument = arguments.get(index % 3);
              String text = "big a = k(" + argument + "); property p = a;";
              assertThat(pattern(PropertyFile.parse(text, MODEL)).control(0))
                  .hasToString("K(" + argument + ")");
            });
    assertThat(pattern(PropertyFile.parse("property p = a;", MODEL)).control(0)).hasToString("A");
  }

  @Test
  void theLargePartsOfAStateAreNotKeptUnlessTheyArePredicates() {
    ModelFile model =
        BigLanguage.parse(
            """
            atomic ctrl A = 0;  big few = A;  big many = par(300_000, A);  big start = few | few;
            begin brs init start; preds = {start}; end
            """);

    assertThat(pattern(PropertyFile.parse("property p = few | start;", model)).nodes())
        .isEqualTo(3);
    assertThatThrownBy(() -> PropertyFile.parse("property p = many;", model))
        .hasMessageContaining("many is too large, so it cannot be a pattern");
  }

  @Test
  void aModelBuiltInCodeOffersItsControlsAndItsPredicates() {
    Family heat = Family.atomic("Heat", 0).withParameters(1);
    Bigraph hot = heat.with(90.0).ion();
    Model model =
        Model.builder(Model.Kind.BRS, heat.with(20.0).ion())
            .addPredicate("hot", hot)
            .addPredicate(new Predicate("level", List.of(new Value.Int(9)), hot, 0))
            .build();

    assertThat(pattern(PropertyFile.parse("property p = hot or level(9) or level_9;", model)))
        .isEqualTo(hot);
    assertThatThrownBy(() -> PropertyFile.parse("property p = Heat(90);", model))
        .hasMessageContaining("argument 1 of Heat was a float");
  }

  @Test
  void theManualsPropertiesFitItsModel() throws IOException {
    String page = Files.readString(Path.of("../docs/properties.md"));
    List<String> blocks = blocks(page);
    String properties =
        String.join(
            "", blocks.stream().filter(it -> it.matches("(?ms).*^property \\w+ +=.*;.*")).toList());

    PropertyFile file = PropertyFile.parse(properties, BigLanguage.parse(blocks.get(0)));
    String chosen =
        page.replaceFirst("(?s).*check ward.big ward.props --property ([\\w,]+).*", "$1");

    assertThat(file.warnings()).isEmpty();
    assertThat(Checker.of(file.only(chosen.split(",", -1))).maxStates(1000).check().conclusions())
        .extracting(Conclusion::verdict)
        .containsExactly(Verdict.HOLDS, Verdict.HOLDS, Verdict.HOLDS);
    assertThat(file.names())
        .hasSizeGreaterThan(10)
        .hasSize((int) properties.lines().filter(line -> line.startsWith("property")).count());
  }

  @Test
  void noExampleHasAWarning() {
    for (String name : List.of("platoon", "pump", "railway")) {
      ModelFile model = BigLanguage.read(Path.of("../examples-mas/models", name + ".big"));
      Path properties = Path.of("../examples-mas/models", name + ".props");

      assertThat(PropertyFile.read(properties, model).warnings()).isEmpty();
    }
  }

  @Test
  void theWordsOfOtherLogicsAreStillNames() {
    ModelFile model =
        BigLanguage.parse(
            "atomic fun ctrl G(x) = 0; atomic ctrl F = 0; big s = G(0); begin brs init s; end");
    String text =
        "big never = F; query max(x) = x; query within = G(1); property p = never until F and eventually within and max(1) = 1;";

    assertThat(PropertyFile.parse(text, model).names()).containsExactly("p");
  }

  @Test
  void thePropertiesOfTheAgreedInterfaceParseAsTheyStand() throws IOException {
    Path page = Path.of("../../shared/CLI.md");
    assumeTrue(Files.exists(page), "there is no ../shared/CLI.md");
    String text = Files.readString(page);
    ModelFile model =
        BigLanguage.parse(
            """
            ctrl Eating = 2;  atomic ctrl Coin = 0;  atomic ctrl I = 0;  int n = 2;
            big collision = I | I;  big hungry = I;  big eats = Coin;
            big alarm = I;  big open = Coin;  big answered = Coin | I;  big start = 1;
            begin brs init start; end
            """);

    assertThat(
            PropertyFile.parse(blocks(text.substring(text.indexOf("## Properties"))).get(0), model)
                .names())
        .containsExactly("safe", "served", "conserved", "gentle", "prompt");
  }

  private static List<String> blocks(String markdown) {
    return Pattern.compile("(?s)```\\w*\n(.*?)```")
        .matcher(markdown)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static Bigraph pattern(PropertyFile file) {
    assertThat(file.specification().motifs()).hasSize(1);
    return file.specification().motifs().get(0).bigraph();
  }
}
