package org.dbam.reaction.simulation;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.oracle.BruteForce;
import org.dbam.oracle.RandomModels;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.Node;
import org.dbam.reaction.Summary;
import org.junit.jupiter.api.Test;

/** A process sees the embeddings that use a node of its own, wherever the rest of them lies. */
class TurnsTest {
  private static final List<String> PARTITIONS =
      List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");

  private record Sight(long agent, Rule rule, List<Long> nodes) {
    List<Object> ofRule() {
      return List.of(agent, rule.name());
    }
  }

  /** Moves at random until it is told to watch, and then notes what it is shown and passes. */
  private static final class Watcher implements ExecutionPolicy {
    final Set<Sight> seen = new HashSet<>();
    final int attention;
    boolean watching;

    Watcher(int attention) {
      this.attention = attention;
    }

    @Override
    public int attention(String rule) {
      return attention;
    }

    @Override
    public double preference(Agent self, Move move) {
      // A canvass comes only after the turns, and asks from no turn.
      if (watching && !isCanvass()) {
        List<Long> nodes = move.nodes().stream().map(Node::identity).toList();
        seen.add(new Sight(self.identity(), move.rule(), nodes));
      }
      return watching ? NEVER : 0;
    }

    private static boolean isCanvass() {
      return StackWalker.getInstance()
          .walk(frames -> frames.limit(5).anyMatch(f -> f.getClassName().endsWith("Assembly")));
    }
  }

  @Test
  void withAllItsAttentionAProcessSeesTheOraclesMatchesThroughItsNodes() {
    int compared = 0;
    for (int seed = 0; seed < 80; seed++) {
      Watcher watcher = new Watcher(ExecutionPolicy.ALL);
      Set<Sight> expected = watch(seed, watcher);
      assertThat(watcher.seen).as("seed %d", seed).isEqualTo(expected);
      compared += expected.size();
    }
    assertThat(compared).isGreaterThan(1000);
  }

  @Test
  void withLittleAttentionItSeesOnlyItsOwnMatchesAndSomeOfEveryRule() {
    for (int seed = 0; seed < 80; seed++) {
      Watcher watcher = new Watcher(1);
      Set<Sight> expected = watch(seed, watcher);
      assertThat(expected.containsAll(watcher.seen)).as("seed %d", seed).isTrue();
      assertThat(watcher.seen.stream().map(Sight::ofRule).collect(toSet()))
          .isEqualTo(expected.stream().map(Sight::ofRule).collect(toSet()));
    }
  }

  private static Set<Sight> watch(int seed, Watcher watcher) {
    Model model = RandomModels.model(seed);
    Trial trial =
        new Trial(
            model,
            1 + seed % 5,
            PARTITIONS.get(seed % 4),
            watcher,
            seed % 3 == 0 ? Trial.EAGER : Trial.EXACT,
            seed);
    trial.runUnchecked(4);
    if (trial.nodes().size() > Trial.ORACLE_LIMIT) {
      return Set.of();
    }
    watcher.watching = true;
    Summary summary = trial.runUnchecked(1);
    Set<Sight> expected = oracle(model, trial.snapshot());
    assertThat(summary.stopped())
        .isEqualTo(expected.isEmpty() ? Summary.Stop.DEADLOCK : Summary.Stop.VETOED);
    return expected;
  }

  private static Set<Sight> oracle(Model model, Snapshot snapshot) {
    Set<Sight> sights = new HashSet<>();
    for (Rule rule : model.classes().get(0).rules()) {
      for (var match : BruteForce.matches(rule, snapshot.state())) {
        List<NodeImage> nodes = match.nodes().stream().map(snapshot.nodes()::get).toList();
        List<Long> identities = nodes.stream().map(NodeImage::identity).toList();
        nodes.forEach(
            node ->
                sights.add(
                    new Sight(Math.max(node.process(), Agent.ENVIRONMENT), rule, identities)));
      }
    }
    return sights;
  }
}
