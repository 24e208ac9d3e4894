package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.dbam.core.Model;
import org.dbam.embedding.internal.graph.AtomMessage;
import org.dbam.oracle.RandomModels;
import org.dbam.partitioning.internal.Untie;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.view.Claim;
import org.dbam.reaction.Summary;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

/**
 * Random rules and states, on 1 to 8 members, under random partitions and message orders. A failure
 * names its seed: {@code -Dseeds.from=S -Dseeds=1} runs it again, and a larger count runs more.
 */
class RandomRunsTest {
  private static final long FIRST_SEED = Long.getLong("seeds.from", 0);
  private static final long SEEDS = Long.getLong("seeds", 500);
  private static final List<String> PARTITIONS =
      List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");

  private long compared;
  private long reactions;
  private long distributed;
  private long aborts;

  @Test
  void atomGraphEqualsOneRebuiltAndOffersTheOraclesOccurrencesAndTracesReplay() {
    tryAll(Trial.EXACT);
  }

  @Test
  void boundsBurialsAndExactSearchLoseNoOccurrenceAndAllowNoOther() {
    tryAll(Trial.EAGER);
  }

  /** Long rounds keep dozens of proposals open at once, on a state of a few dozen nodes. */
  @Test
  void heavyContentionLeavesTheStateTheOverlayAndTheAtomsRight() {
    forEachSeed(
        RandomModels::text,
        (seed, model) -> {
          SplittableRandom random = new SplittableRandom(seed);
          Trial trial =
              new Trial(model, 2 + random.nextInt(7), partition(random), Trial.EXACT, seed);
          Summary summary = trial.runWithin(100, 100);
          trial.assertTraceEndsInTheMembersState();
          trial.assertIndexIsRight();
          aborts += summary.traffic().aborts();
        });
    if (SEEDS >= 100) {
      assertThat(aborts).isGreaterThan(50 * SEEDS);
    }
  }

  @Test
  void everyKindOfModelKeepsItsPrioritiesAndConditionsInLockstep() {
    forEachSeed(RandomModels::wholeLanguage, this::tryInLockstep);
    if (SEEDS >= 100) {
      assertThat(reactions).isGreaterThan(5 * SEEDS);
    }
  }

  @Test
  void checksFailWithoutRetractions() {
    assertCaught(
        message -> message instanceof AtomMessage.Retract ? new Untie(-2, 0, 0) : message,
        "the atom of vertex");
  }

  @Test
  void checksFailWithoutValidationBeforeAVote() {
    assertCaught(Sabotage.dropping(Claim.values()), "does not replay");
  }

  private void assertCaught(UnaryOperator<Message> sabotage, String complaint) {
    assertThat(
            LongStream.range(0, 200)
                .mapToObj(
                    seed ->
                        catchThrowable(
                            () -> tryOne(seed, RandomModels.model(seed), Trial.EXACT, sabotage)))
                .anyMatch(e -> e instanceof AssertionError && e.getMessage().contains(complaint)))
        .isTrue();
  }

  private void tryAll(Tuning tuning) {
    forEachSeed(
        RandomModels::text, (seed, model) -> tryOne(seed, model, tuning, UnaryOperator.identity()));
    if (SEEDS >= 100) {
      assertThat(compared).as("occurrences compared").isGreaterThan(20 * SEEDS);
      assertThat(reactions).as("reactions").isGreaterThan(20 * SEEDS);
      assertThat(distributed).as("spanning reactions").isGreaterThan(5 * SEEDS);
      assertThat(aborts).as("conflicts").isGreaterThan(SEEDS);
    }
  }

  private void tryInLockstep(long seed, Model model) {
    SplittableRandom random = new SplittableRandom(seed);
    String partition = partition(random);
    Trial trial =
        new Trial(
            model,
            1 + random.nextInt(5),
            partition,
            random.nextBoolean() ? Trial.EXACT : Trial.EAGER,
            seed);
    Summary summary = trial.run(0);
    for (int leg = 0;
        leg < 4 && summary.stopped() == Summary.Stop.STEPS && summary.nodes() <= Trial.ORACLE_LIMIT;
        leg++) {
      trial.assertCountsAreRight();
      summary = trial.run(4);
    }
    reactions += summary.reactions();
  }

  private void tryOne(long seed, Model model, Tuning tuning, UnaryOperator<Message> tamper) {
    SplittableRandom random = new SplittableRandom(seed);
    int members = 1 + random.nextInt(8);
    String partition = partition(random);
    Trial trial = new Trial(model, members, partition, tuning, seed, tamper);
    trial.assertIndexIsRight();
    compared += trial.assertOffersAreRight();
    Summary summary;
    int legs = 0;
    do {
      summary = trial.run(1 + random.nextInt(16));
      if (summary.nodes() <= Trial.ORACLE_LIMIT && legs % 2 == 0) {
        compared += trial.assertOffersAreRight();
      }
    } while (++legs < 5
        && summary.stopped() == Summary.Stop.STEPS
        && summary.nodes() <= Trial.ORACLE_LIMIT);
    reactions += summary.reactions();
    distributed += summary.traffic().distributed();
    aborts += summary.traffic().aborts();
  }

  private static String partition(SplittableRandom random) {
    return PARTITIONS.get(random.nextInt(PARTITIONS.size()));
  }

  private static void forEachSeed(LongFunction<String> models, BiConsumer<Long, Model> test) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      String text = models.apply(seed);
      try {
        test.accept(seed, BigLanguage.parse(text).model());
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed %d: %s%n%s".formatted(seed, e, text), e);
      }
    }
  }
}
