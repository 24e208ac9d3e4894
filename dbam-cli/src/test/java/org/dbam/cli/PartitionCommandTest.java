package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.dbam.cli.Outcome.dbamUnder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartitionCommandTest {
  /** Two pairs of rooms, each written far apart. A ball goes to and fro within each pair. */
  private static final String PAIRS =
      """
      ctrl Room = 1;
      atomic ctrl Ball = 0;
      react pass = Room{x}.(Ball | id) || Room{x}.id --> Room{x}.id || Room{x}.(Ball | id);
      big start = /a /b (Room{a}.Ball | Room{b}.Ball | Room{a}.Ball | Room{b}.Ball);
      begin brs init start; rules = [ {pass} ]; end
      """;

  private static Interruption interruption = new Interruption();

  @TempDir Path directory;
  private Path model;

  /** Gives all to member 0. As {@code first:fail} it throws, and as {@code first:stop} it quits. */
  public record First(String mode) implements PartitionStrategy {
    public First() {
      this("");
    }

    @Override
    public String name() {
      return "first";
    }

    @Override
    public PartitionStrategy configure(String argument, Model model) {
      return new First(argument);
    }

    @Override
    public int[] spread(Bigraph initial, int members) {
      if (mode.equals("stop")) {
        interruption.request();
      }
      return IntStream.range(0, initial.nodes())
          .map(node -> mode.equals("fail") ? -1 : 0)
          .toArray();
    }
  }

  @BeforeEach
  void writeTheModelAndDeclareThePlugin() throws IOException {
    model = Models.write(directory, PAIRS);
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.writeString(services.resolve(PartitionStrategy.class.getName()), First.class.getName());
    interruption = new Interruption();
  }

  @Test
  void comparesEveryStrategyThatNeedsNoArgument() {
    JsonNode result =
        dbam("partition", model, "--members", 2, "-S", 40, "--plugins", directory, "--json").json();
    JsonNode strategies = result.get("strategies");

    assertThat(strategies.findValuesAsText("name"))
        .containsExactly("subtree", "hash", "min-cut", "first");
    assertThat(fields(result, "members", "nodes", "parent_adjacencies", "link_adjacencies"))
        .containsExactly(2.0, 8.0, 4.0, 2.0);
    assertThat(strategies.findValuesAsText("reactions")).containsOnly("40");
    String[] figures = {"balance", "parents_cut", "links_cut", "distributed", "spanning"};
    assertThat(fields(strategies.get(0), figures)).containsExactly(1.0, 0.0, 2.0, 40.0, 1.0);
    assertThat(fields(strategies.get(2), figures)).containsExactly(1.0, 0.0, 0.0, 0.0, 0.0);
    assertThat(fields(strategies.get(3), figures)).containsExactly(2.0, 0.0, 0.0, 0.0, 0.0);
    assertThat(strategies.get(3).get("loads")).hasToString("[8,0]");
  }

  @Test
  void showsTheChosenStrategiesOnceEachInATable() {
    List<String> chosen =
        List.of("--partition=min-cut:Room,Ball", "--partition=hash", "--partition=hash");
    assertThat(dbam("partition", model, "--members", 1, "--seed", 7, chosen).succeeded().out())
        .isEqualTo(
            """
            Split 8 nodes among 1 member, with seed 7.

              strategy          balance   parents cut   links cut   reactions   spanning
              min-cut:Room,Ball    1.00      0 (0.0%)    0 (0.0%)       1,000   0 (0.0%)
              hash                 1.00      0 (0.0%)    0 (0.0%)       1,000   0 (0.0%)
            """);
  }

  @Test
  void countsTheReactionsOfARunThatEndsEarlyButNotTheFirstSettling() throws IOException {
    Models.write(directory, Models.DECAY);
    JsonNode result = dbam("partition", model, "--members", 1, "-c", "n=5", "--json").json();
    assertThat(result.findValuesAsText("reactions")).containsOnly("10");
    assertThat(result.findValuesAsText("stopped")).containsOnly("deadlock");
  }

  @Test
  void anEmptyStateIsBalancedAndHasNothingToCut() throws IOException {
    Models.write(directory, "big s = 1; begin brs init s; rules = []; end");
    assertThat(dbam("partition", model, "--members", 1).succeeded().out())
        .containsPattern("min-cut +1.00 +- +- +0 +-\n");
  }

  @Test
  void refusesBadOptionsByName() {
    assertThat(dbam("partition", model).failure(2)).contains("--members");
    assertThat(dbam("partition", model, "--members", 0).failure(2)).contains("--members", "1 to");
    assertThat(dbam("partition", model, "--members", 2, "--partition", "best").failure(2))
        .contains("--partition: ", "'best'", "min-cut");
    assertThat(dbam("partition", model, "--members", 2, "--partition", "min-cut:Hall").failure(2))
        .contains("--partition: ", "'Hall' is not a control");
  }

  @Test
  void aStrategyThatReturnsNonsenseIsNamed() {
    assertThat(tryInTurn("subtree", "first:fail").failure(3)).contains("first", "member -1");
  }

  @Test
  void anInterruptionKeepsTheStrategiesThatHadFinished() {
    JsonNode result = tryInTurn("subtree", "first:stop", "hash").json();
    assertThat(result.findValuesAsText("name")).containsExactly("subtree");
    assertThat(result.get("interrupted").asBoolean()).isTrue();
  }

  @Test
  void anInterruptionBeforeAnyHasFinishedLeavesNoResult() {
    assertThat(tryInTurn("first:stop", "hash").failure(130)).contains("interrupted");
  }

  private Outcome tryInTurn(String... strategies) {
    List<String> chosen = Stream.of(strategies).map(name -> "--partition=" + name).toList();
    return dbamUnder(
        interruption, "partition", model, "--members", 1, "--plugins", directory, "--json", chosen);
  }

  private static List<Double> fields(JsonNode object, String... names) {
    return Stream.of(names).map(name -> object.get(name).asDouble()).toList();
  }
}
