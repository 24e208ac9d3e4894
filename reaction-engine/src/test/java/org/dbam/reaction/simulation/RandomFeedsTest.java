package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.dbam.core.Model;
import org.dbam.oracle.RandomModels;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Edit;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Summary;
import org.dbam.reaction.Update;
import org.dbam.reaction.internal.commit.CommitMessage;
import org.dbam.reaction.internal.feed.Feeder;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

/**
 * Random feeds for random models, on 1 to 4 members. A failure names its seed: {@code
 * -Dseeds.from=S -Dseeds=1} runs it again, and a larger count runs more.
 */
class RandomFeedsTest {
  private static final long FIRST_SEED = Long.getLong("seeds.from", 0);
  private static final long SEEDS = Long.getLong("seeds", 80);
  private static final List<String> PARTITIONS =
      List.of("subtree", "hash", "subjects:P", "subjects:P,Q,A");
  private static final int UPDATES = 16;

  private final Set<Class<?>> kinds = new HashSet<>();
  private long applied;
  private long refused;
  private long reactions;
  private long commits;
  private long recoveries;

  @Test
  void updatesDoWhatTheirEditsSayAndLeaveTheAtomsTheTiesAndTheTraceRight() {
    tryAll(SEEDS, false);

    assertThat(kinds).containsExactlyInAnyOrder(Edit.class.getPermittedSubclasses());
    assertThat(applied).isGreaterThan(5 * SEEDS);
    assertThat(refused).isGreaterThan(SEEDS);
    assertThat(reactions).isGreaterThan(5 * SEEDS);
  }

  @Test
  void aLossAtAnyMomentLeavesEachUpdateAppliedExactlyOnce() {
    tryAll(SEEDS / 2, true);

    assertThat(recoveries).isGreaterThan(SEEDS / 2);
    assertThat(commits).as("losses just before a commit arrived").isGreaterThan(SEEDS / 20);
  }

  private void tryAll(long seeds, boolean fragile) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
      String text = seed % 2 == 0 ? RandomModels.text(seed) : RandomModels.wholeLanguage(seed);
      try {
        new Session(BigLanguage.parse(text).model(), seed, fragile).run();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed %d: %s%n%s".formatted(seed, e, text), e);
      }
    }
  }

  /** One model, with one feed. */
  private final class Session {
    private final Model model;
    private final SplittableRandom random;
    private final Trial trial;
    private final boolean fragile;
    private Map<String, Long> ids = new HashMap<>();
    private Update sent;
    private int heard;

    Session(Model model, long seed, boolean fragile) {
      this.model = model;
      this.fragile = fragile;
      random = new SplittableRandom(seed);
      trial =
          Trial.fed(
              model,
              fragile ? 4 : 1 + random.nextInt(4),
              PARTITIONS.get(random.nextInt(PARTITIONS.size())),
              random.nextInt(3) > 0 ? Trial.EXACT : Trial.EAGER,
              seed,
              fragile);
    }

    void run() {
      Feeder feeder = trial.feeder(random.nextInt(4), this::compare);
      RandomFeed feed = new RandomFeed(model, random);
      double time = 0;
      for (int count = 0; count < UPDATES && trial.nodes().size() < Trial.ORACLE_LIMIT; count++) {
        time += random.nextInt(3) * 0.004;
        sent = new Update(time, feed.edits(() -> mirror(trial.replayed(), unused())));
        if (fragile && trial.site().alive > 1) {
          ambush();
        }
        send(feeder);
        if (fragile) {
          trial.site().observer = (from, to, message) -> {};
          trial.runUnchecked(0);
        }

        assertThat(Mirror.describe(trial.nodes())).isEqualTo(Mirror.describe(trial.replayed()));
        trial.assertIndexIsRight();
      }

      Summary summary = trial.runUnchecked(0);
      reactions += summary.reactions();
      recoveries += summary.traffic().recoveries();
      if (summary.nodes() <= Trial.ORACLE_LIMIT) {
        trial.assertCountsAreRight();
      }
    }

    private void send(Feeder feeder) {
      heard = 0;
      try {
        List<Long> created = feeder.apply(sent);
        assertThat(heard).isEqualTo(1);
        assertThat(created)
            .hasSameSizeAs(sent.edits().stream().filter(Edit.Create.class::isInstance).toList());
        applied++;
      } catch (RefusedUpdateException e) {
        assertThat(heard).isZero();
        assertThat(mirror(trial.replayed(), unused()).apply(sent.edits()))
            .as("the edit that does not fit, of %s: %s", sent, e)
            .isBetween(0, e.edit().orElseThrow());
        refused++;
      }
    }

    private void compare(AppliedUpdate update, List<NodeImage> before) {
      Iterator<Long> created = update.created().iterator();
      Mirror mirror = mirror(before, created);

      assertThat(mirror.apply(sent.edits())).as("the misfit in %s", sent).isNegative();
      assertThat(created).isExhausted();
      assertThat(Mirror.describe(trial.replayed())).as("after %s", sent).isEqualTo(mirror.nodes);
      assertThat(update.update().time()).isEqualTo(sent.time());
      sent.edits().forEach(edit -> kinds.add(edit.getClass()));
      ids = mirror.ids;
      heard++;
    }

    /** Kills the receiver of the first commit, or of any message, or more likely nobody. */
    private void ambush() {
      boolean atCommit = random.nextInt(8) == 0;
      int[] countdown = {atCommit ? 0 : random.nextInt(600)};
      trial.site().observer =
          (from, to, message) -> {
            if ((!atCommit || message instanceof CommitMessage.Commit) && countdown[0]-- == 0) {
              commits += atCommit ? 1 : 0;
              trial.site().kill(to < trial.members().size() ? to : from);
            }
          };
    }

    private Mirror mirror(List<NodeImage> nodes, Iterator<Long> fresh) {
      return new Mirror(model.initial(), nodes, ids, fresh);
    }

    private static Iterator<Long> unused() {
      return LongStream.iterate(1L << 40, identity -> identity + 1).iterator();
    }
  }
}
