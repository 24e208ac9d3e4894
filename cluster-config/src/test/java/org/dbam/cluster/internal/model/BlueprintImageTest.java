package org.dbam.cluster.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dbam.cluster.internal.codec.Codec;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.oracle.RandomModels;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelException;
import org.junit.jupiter.api.Test;

class BlueprintImageTest {
  private static final Path CONFORMANCE = Path.of("../../shared/conformance");
  private static final Blueprint.Choices CHOICES =
      new Blueprint.Choices("subtree", "random", List.of(new Blueprint.Kind("A", "fair")));

  private final Codec codec = new Codec(Protocol.of(List.of(BlueprintImage.class)));

  @Test
  void randomModelsArriveEqual() {
    int withOpenRules = 0;
    for (long seed = 0; seed < 100; seed++) {
      Model model = BigLanguage.parse(RandomModels.wholeLanguage(seed)).model();
      assertThat(sent(model)).as("seed %d", seed).isEqualTo(model);
      if (model.classes().stream().flatMap(each -> each.rules().stream()).anyMatch(Rule::isOpen)) {
        withOpenRules++;
      }
    }
    assertThat(withOpenRules).isPositive();
  }

  @Test
  void conformanceModelsArriveEqual() throws IOException {
    assumeTrue(Files.isDirectory(CONFORMANCE), "there are no conformance models at " + CONFORMANCE);
    List<Path> files;
    try (Stream<Path> all = Files.walk(CONFORMANCE, FileVisitOption.FOLLOW_LINKS)) {
      files = all.filter(path -> path.toString().endsWith(".big")).toList();
    }
    int valid = 0;
    for (Path file : files) {
      Model model;
      try {
        model = BigLanguage.read(file).model();
      } catch (ModelException invalidOnPurpose) {
        continue;
      }
      assertThat(sent(model)).as("%s", file).isEqualTo(model);
      valid++;
    }
    assertThat(valid).isGreaterThan(files.size() / 2);
  }

  @Test
  void nodesKeepNumbersAndNamesThatNoTextCouldGiveThem() {
    Family box = Family.of("a box", 0);
    Bigraph.Builder breadthFirst = Bigraph.builder();
    int region = breadthFirst.addRegion();
    int first = breadthFirst.addNode(box.with(), region);
    breadthFirst.addNode(box.with(), region);
    breadthFirst.addNode(box.with(), first);
    Bigraph side = breadthFirst.build();
    Model model = Model.builder(Model.Kind.BRS, side).addRules(Rule.of("a b", side, side)).build();

    assertThat(sent(model)).isEqualTo(model);
  }

  @Test
  void anOpenRuleStillComputesEvenIfItIsTheOnlyOneAndInstantaneous() {
    Model model =
        BigLanguage.parse(
                """
                atomic fun ctrl N(n) = 0; atomic ctrl A = 0;
                fun react up(n) = N(n) | A -[inf]-> N(n + 1);
                react make = N(0) -[2.5]-> N(0) | A;
                big s = N(0);
                begin sbrs init s; rules = [(up(_)), {make}]; end
                """)
            .model();

    Model arrived = sent(model);

    assertThat(arrived).isEqualTo(model);
    Rule instance =
        arrived.classes().get(0).rules().get(0).bindArguments(List.of(new Value.Int(7)));
    assertThat(instance.reactum().control(0)).hasToString("N(8)");
  }

  @Test
  void anInstanceOfAFamilyTakesFewBytes() {
    Model model =
        BigLanguage.parse(
                """
                fun ctrl Room(n) = 0; atomic ctrl Guard = 0;
                fun react go(n) = Room(n).(Guard | id) || Room(n + 1) --> Room(n) || Room(n + 1).(Guard | id);
                big s = Room(0).Guard;
                begin brs int n = [0:1:9999]; init s; rules = [{go(n)}]; end
                """)
            .model();

    assertThat(encoded(model).length / 10_000).isLessThan(100);
    assertThat(sent(model)).isEqualTo(model);
  }

  private byte[] encoded(Model model) {
    return codec.encode(
        List.of(BlueprintImage.of(new Blueprint(model, CHOICES, -7, model.signature(), List.of()))),
        0);
  }

  private Model sent(Model model) {
    Blueprint arrived = ((BlueprintImage) codec.decode(encoded(model), 0).get(0)).toBlueprint();
    assertThat(arrived.choices()).isEqualTo(CHOICES);
    assertThat(arrived.seed()).isEqualTo(-7);
    return arrived.model();
  }
}
