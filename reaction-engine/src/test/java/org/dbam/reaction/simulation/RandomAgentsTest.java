package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.oracle.BruteForce;
import org.dbam.oracle.RandomModels;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.Node;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

/**
 * Random models with agents that refuse at whim, on random partitions and message orders. A failure
 * names its seed, as in {@link RandomRunsTest}.
 */
class RandomAgentsTest {
  private static final long FIRST_SEED = Long.getLong("seeds.from", 0);
  private static final long SEEDS = Long.getLong("seeds", 150);
  private static final List<String> PARTITIONS =
      List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");

  private long reactions;
  private long vetoedRuns;

  /** Refuses a fixed share of the moves, and checks that its memory has kept up with it. */
  private static final class Whimsical implements ExecutionPolicy {
    final int refusedInSixteen;
    final Map<Long, List<List<Long>>> told = new HashMap<>();

    Whimsical(int refusedInSixteen) {
      this.refusedInSixteen = refusedInSixteen;
    }

    boolean likes(Rule rule, List<Long> nodes) {
      return new SplittableRandom(List.of(rule.toString(), nodes).hashCode()).nextInt(16)
          >= refusedInSixteen;
    }

    @Override
    public int attention(String rule) {
      return 2;
    }

    @Override
    public double preference(Agent self, Move move) {
      return self.random().nextInt(3);
    }

    @Override
    public boolean accepts(Agent self, Move move) {
      return likes(move.rule(), identities(move));
    }

    @Override
    public void fired(Agent self, Move move) {
      if (self.memory().isEmpty()) {
        told.put(self.identity(), new ArrayList<>());
      }
      List<List<Long>> moves = told.get(self.identity());
      assertThat(self.recall("moves", 0)).isEqualTo(moves.size());
      moves.add(identities(move));
      self.remember("moves", moves.size());
    }

    private static List<Long> identities(Move move) {
      return move.nodes().stream().map(Node::identity).toList();
    }
  }

  @Test
  void concurrentTurnsFireOnlyWhatIsAcceptedAndStopOnlyWhenNothingIs() {
    tryAll(RandomModels::text);
  }

  @Test
  void soDoPrioritiesConditionsWeightsAndRatesInLockstep() {
    tryAll(RandomModels::wholeLanguage);
  }

  private void tryAll(LongFunction<String> models) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      String text = models.apply(seed);
      try {
        tryOne(seed, BigLanguage.parse(text).model());
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed %d: %s%n%s".formatted(seed, e, text), e);
      }
    }
    if (SEEDS >= 100) {
      assertThat(reactions).isGreaterThan(4 * SEEDS);
      assertThat(vetoedRuns).isGreaterThan(SEEDS / 10);
    }
  }

  private void tryOne(long seed, Model model) {
    SplittableRandom random = new SplittableRandom(seed);
    Whimsical policy = new Whimsical(List.of(0, 4, 8, 14).get(random.nextInt(4)));
    Trial trial =
        new Trial(
            model,
            1 + random.nextInt(5),
            PARTITIONS.get(random.nextInt(4)),
            policy,
            random.nextBoolean() ? Trial.EXACT : Trial.EAGER,
            seed);
    Summary summary = trial.run(0);
    for (int leg = 0; leg < 3 && isGoing(summary); leg++) {
      summary = trial.run(1 + random.nextInt(8));
    }
    List<Reaction> ordinary = trial.trace().stream().filter(r -> isOrdinary(model, r)).toList();
    assertThat(ordinary).allMatch(reaction -> policy.likes(reaction.rule(), reaction.nodes()));
    List<List<Long>> matched = ordinary.stream().map(Reaction::nodes).toList();
    policy.told.values().forEach(moves -> assertThat(matched).containsSubsequence(moves));
    if (summary.stopped() == Summary.Stop.VETOED && summary.nodes() <= Trial.ORACLE_LIMIT) {
      assertAllIsRefused(model, trial.snapshot(), policy);
      vetoedRuns++;
    }
    reactions += summary.reactions();
  }

  private static boolean isGoing(Summary summary) {
    return summary.stopped() == Summary.Stop.STEPS && summary.nodes() <= Trial.ORACLE_LIMIT;
  }

  private static boolean isOrdinary(Model model, Reaction reaction) {
    return model.classes().stream()
        .filter(PriorityClass::instantaneous)
        .flatMap(rules -> rules.rules().stream())
        .noneMatch(rule -> rule.name().equals(reaction.rule().name()));
  }

  private static void assertAllIsRefused(Model model, Snapshot snapshot, Whimsical policy) {
    PriorityClass turn = new Referee(model).turn(snapshot.state());
    assertThat(turn).as("the class that is vetoed").isNotNull();
    turn.rules().stream()
        .flatMap(listed -> Referee.enabled(listed, snapshot.state()))
        .filter(rule -> rule.weight() > 0)
        .forEach(
            rule ->
                assertThat(BruteForce.matches(rule, snapshot.state()))
                    .noneMatch(
                        match ->
                            policy.likes(
                                rule,
                                match.nodes().stream()
                                    .map(node -> snapshot.nodes().get(node).identity())
                                    .toList())));
  }
}
