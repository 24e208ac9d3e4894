package org.dbam.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.Finding;
import org.dbam.analysis.Monitor;
import org.dbam.analysis.PropertyFile;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.oracle.Isomorphism;
import org.dbam.oracle.RandomModels;
import org.dbam.oracle.Trap;
import org.dbam.reaction.Adjacency;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.FeedReader;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Node;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Replay;
import org.dbam.reaction.Summary;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole engine on three Ignite members, with Kryo on the wire and Atomikos deciding. */
class ReactionsOnIgniteTest {
  private static IgniteCluster cluster;

  @BeforeAll
  static void start() {
    cluster = IgniteCluster.start(3);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @ParameterizedTest
  @EnumSource
  void aRaceBetweenMembersLeavesATraceThatReplays(Trap trap) throws IllegalReactionException {
    Summary summary = runAndReplay(trap.model(), "hash", 1, 600);
    assertThat(summary.reactions()).isEqualTo(600);
    assertThat(summary.traffic().distributed()).isPositive();
    assertThat(summary.traffic().aborts()).as("the race really happened").isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"subtree", "subjects:Cell"})
  void nodesMigrateAndProcessesComeAndGo(String partition) throws IllegalReactionException {
    Summary summary = runAndReplay(Trap.CHURN.model(), partition, 1, 600);
    assertThat(summary.traffic().distributed()).isPositive();
    assertThat(summary.rules().values()).allMatch(firings -> firings > 0);
  }

  @Test
  void theOverlayHasATieForEachPlaceThatAMemberUsesOfAnothers() {
    Model model =
        BigLanguage.parse(
                """
                ctrl Box = 0; atomic ctrl Coin = 0;
                react pass = Box.(Coin | id) || Box.id --> Box.id || Box.(Coin | id);
                big start = par(12, Box.par(3, Coin));
                begin brs init start; rules = [{pass}]; end
                """)
            .model();
    try (Machine machine = Machine.builder(model).cluster(cluster).partition("hash").start()) {
      machine.run(50);
      List<Node> nodes = machine.nodes();
      List<Adjacency> overlay = machine.overlay();

      assertThat(overlay).hasSize(6).allMatch(pair -> pair.messages() > 0);
      List<Integer> tiedToBesides = new ArrayList<>();
      for (Adjacency pair : overlay) {
        long boxes =
            nodes.stream()
                .filter(node -> node.is("Coin") && node.member() == pair.from())
                .map(coin -> nodes.get((int) coin.parent()))
                .filter(box -> box.member() == pair.to())
                .distinct()
                .count();
        assertThat(pair.ties()).as("%s", pair).isBetween(boxes, boxes + 1);
        if (pair.ties() > boxes) {
          tiedToBesides.add(pair.to());
        }
      }
      assertThat(tiedToBesides)
          .as("the owner of the region, once for each other member")
          .containsExactly(tiedToBesides.get(0), tiedToBesides.get(0));
    }
  }

  @Test
  void randomModelsHaveTheSameOccurrencesAsOnOneMemberAndTheirTracesReplay()
      throws IllegalReactionException {
    for (int seed = 0; seed < 40; seed++) {
      Model model = RandomModels.model(seed);
      try (Machine alone = Machine.builder(model).start();
          Machine spread = Machine.builder(model).cluster(cluster).partition("hash").start()) {
        assertThat(spread.match().rules()).isEqualTo(alone.match().rules());
      }
      runAndReplay(model, seed % 2 == 0 ? "hash" : "subtree", seed, 10);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          hash; count(Coin) = 12; false
          subtree; count(Box.(Coin | id)) = 12; false
          hash; count(Box.(Coin | id)) = 12; true
          subjects:Coin; count(Box.(Coin | id)) = 12; true
          subtree; count(Box.id || Coin) = 60; true
          subtree; count(Box.id | Box.id) = 15; true
          """)
  void aWatchedPatternSelectsLockstepJustIfItMaySpanMembers(
      String partition, String invariant, boolean lockstep) {
    ModelFile file =
        BigLanguage.parse(
            """
            ctrl Box = 0; atomic ctrl Coin = 0;
            react pass = Box.(Coin | id) || Box.id --> Box.id || Box.(Coin | id);
            big s = par(6, Box.(Coin | Coin));
            begin brs init s; rules = [{pass}]; end
            """);
    Monitor monitor =
        Monitor.of(PropertyFile.parse("property p = always " + invariant + ";", file));
    try (Machine machine =
        Machine.builder(file.model())
            .cluster(cluster)
            .partition(partition)
            .watch(monitor)
            .start()) {
      Summary summary = machine.run(40);
      assertThat(monitor.findings())
          .extracting(Finding::reason)
          .containsExactly("true up to step 40");
      assertThat(summary.traffic().distributed()).isPositive();
      assertThat(summary.scheduling().lockstep()).isEqualTo(lockstep);
    }
  }

  @Test
  void randomPropertiesGetTheOraclesVerdicts() {
    Watching.assertGivesTheOraclesVerdicts(12, builder -> builder.cluster(cluster));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hash", "subtree", "subjects:Room"})
  void everyKindOfEditAndARefusalTravelBetweenMembers(String partition)
      throws IOException, IllegalReactionException {
    String text =
        """
        fun ctrl Room(n) = 0; atomic fun ctrl Lamp(level) = 2;
        big s = %s;
        begin brs init s; rules = []; end
        """;
    Model model =
        BigLanguage.parse(text.formatted("Room(1).Lamp(0.5){x, y} | Room(2).1 | Room(3).1"))
            .model();
    String feed =
        """
        {"time":1,"create":"Lamp","id":"a","args":[1],"in":"Room(3)"}
        {"time":2,"create":"Lamp","args":[2],"links":[{"name":"x"},{"node":"a","port":1}]}
        {"time":3,"edits":[{"move":"Room(1)","to":"Room(3)"},{"set":"a","value":0.25}]}
        {"time":4,"move":"Room(3)","to":"Room(1)"}
        {"time":5,"edits":[{"link":"a","to":{"name":"y"}},{"link":1,"to":{"edge":"new"}}]}
        {"time":6,"edits":[{"unlink":1,"port":1},{"move":"a","to":"Room(2)"},{"delete":"Room(3)"}]}
        """;
    List<Long> bad = new ArrayList<>();
    List<AppliedUpdate> updates = new ArrayList<>();
    Machine.Builder builder = Machine.builder(model).cluster(cluster).partition(partition).fed();

    try (Machine machine = builder.onUpdate(updates::add).start()) {
      var in = new ByteArrayInputStream(feed.getBytes(UTF_8));
      machine.run(new FeedReader("f", in, model, line -> bad.add(line.line())), 1, 10);

      String expected = "/e (Room(2).Lamp(0.25){y, e} | Lamp(2.0){x, e})";
      Model end = BigLanguage.parse(text.formatted(expected)).model();
      assertThat(Isomorphism.equal(machine.state(), end.initial())).isTrue();
      assertThat(bad).containsExactly(4L);
      Replay replay = new Replay(model);
      for (AppliedUpdate update : updates) {
        replay.applyUpdate(update);
      }
      assertThat(replay.state()).isEqualTo(machine.state());
    }
  }

  /**
   * Under {@code hash} a reaction is local if its four nodes are on one member, and then one in 27
   * is. Under {@code subtree} only the middle member has both shops and buyers: it starts with 83
   * of 200 and 44 of 200, and trade does not favour any of them.
   */
  @Test
  void spanningReactionsGetTheirShareOfTheMarket() throws IllegalReactionException {
    Model market =
        BigLanguage.parse(
                """
                ctrl Shop = 0; ctrl Buyer = 0; atomic ctrl Good = 0; atomic ctrl Coin = 0;
                react buy = Shop.(Good | id) || Buyer.(Coin | id) --> Shop.(Coin | id) || Buyer.(Good | id);
                react sell = Shop.(Coin | id) || Buyer.(Good | id) --> Shop.(Good | id) || Buyer.(Coin | id);
                big s = par(200, Shop.(Good | Good | Good)) | par(200, Buyer.(Coin | Coin));
                begin brs init s; rules = [{buy, sell}]; end
                """)
            .model();
    assertThat(spanningShare(market, "hash")).isCloseTo(1 - 1 / 27.0, withinPercentage(3));
    assertThat(spanningShare(market, "subtree"))
        .isCloseTo(1 - 83 / 200.0 * 44 / 200.0, withinPercentage(3));
  }

  private static double spanningShare(Model model, String partition)
      throws IllegalReactionException {
    int seeds = 10;
    long distributed = 0;
    for (int seed = 0; seed < seeds; seed++) {
      distributed += runAndReplay(model, partition, seed, 1000).traffic().distributed();
    }
    return distributed / (seeds * 1000.0);
  }

  private static Summary runAndReplay(Model model, String partition, long seed, long steps)
      throws IllegalReactionException {
    List<Reaction> trace = new ArrayList<>();
    Machine.Builder builder = Machine.builder(model).cluster(cluster).partition(partition);
    try (Machine machine = builder.seed(seed).onReaction(trace::add).start()) {
      Summary summary = machine.run(steps);
      Bigraph held = machine.state();
      Replay replay = new Replay(model);
      for (Reaction reaction : trace) {
        replay.apply(reaction);
      }
      assertThat(trace).hasSize((int) summary.reactions());
      assertThat(replay.state()).isEqualTo(held);
      return summary;
    }
  }
}
