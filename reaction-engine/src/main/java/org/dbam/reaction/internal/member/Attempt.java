package org.dbam.reaction.internal.member;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.LongToIntFunction;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.reaction.internal.commit.Committer;
import org.dbam.reaction.internal.commit.Outcome;
import org.dbam.reaction.internal.commit.Sponsor;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.edit.Patch;
import org.jspecify.annotations.Nullable;

/**
 * A candidate that reaches beyond this member, on its way to becoming a proposal. Every reading
 * starts from the same luck and the same identities, so it only ever asks for more of the same
 * reaction, and reading again gives a null event no second chance.
 */
final class Attempt implements Surveyor.Reader, Sponsor {

  private final Engine engine;
  private final Committer committer;
  private final Candidate candidate;
  private final Intent intent;
  private final long luck;
  private final IntToLongFunction identities;
  private boolean begun;
  private @Nullable Instance proposed;
  private @Nullable Step step;
  private boolean spanning;

  Attempt(Engine engine, Committer committer, Candidate candidate, Intent intent, long luck) {
    this.intent = intent;
    this.engine = engine;
    this.committer = committer;
    this.candidate = candidate;
    this.luck = luck;
    identities = engine.mint.reserve();
  }

  @Override
  public void read(Scene scene) {
    if (!begun) {
      begun = true;
      engine.surveyor.showOwn(candidate.nodes(), scene);
    }
    Judge judge = engine.program.judges().get(candidate.guest());
    int[] nodes = scene.entities(candidate.nodes());
    for (int node : nodes) {
      scene.seesNode(node);
    }
    if (scene.isBlind()) {
      return;
    }
    int[] links = new int[judge.guest().shape().links()];
    if (judge.isStale(scene.store(), nodes) || !findLinks(scene::find, candidate, links)) {
      stale();
      return;
    }
    Instance instance = intent.judge(judge, scene, nodes, links, new Dice(luck));

    if (scene.isBlind()) {
      return;
    }
    if (instance == null) {
      end(Outcome.NULL);
    } else {
      propose(scene, instance, nodes, links);
    }
  }

  @Override
  public void stale() {
    end(Outcome.ABORTED);
  }

  @Override
  public boolean keepsScene() {
    return false;
  }

  @Override
  public void decided(Outcome outcome, long stamp) {
    if (outcome == Outcome.FIRED) {
      engine.clock.advanceTo(stamp);
      engine.journal.committed(candidate.guest(), Objects.requireNonNull(proposed), spanning);
      if (step != null) {
        engine.journal.record(step.at(stamp));
      }
    }
    end(outcome);
  }

  /** Looks up the links that a draw has fixed, and says whether they are all in a store. */
  static boolean findLinks(Store store, Candidate candidate, int[] links) {
    return findLinks(store::find, candidate, links);
  }

  private static boolean findLinks(LongToIntFunction directory, Candidate candidate, int[] links) {
    Arrays.fill(links, NONE);
    for (int link = 0; link < candidate.links().length; link++) {
      if (candidate.links()[link] != NONE) {
        links[link] = directory.applyAsInt(candidate.links()[link]);
        if (links[link] == NONE) {
          return false;
        }
      }
    }
    return true;
  }

  private void propose(Scene scene, Instance instance, int[] nodes, int[] links) {
    Patch patch = engine.plan(scene, instance, nodes, links, identities);
    if (scene.isBlind()) {
      return;
    }
    if (patch == null) {
      end(Outcome.ABORTED);
      return;
    }
    Store store = scene.store();
    var hearings =
        engine.hearings(store, candidate.guest(), instance, nodes, patch, intent.standing());
    spanning = committer.propose(scene, patch, hearings, this) > 1;
    proposed = instance;
    if (engine.journal.isRecording()) {
      step = Step.of(0, store, instance, nodes, links, patch.created());
    }
  }

  private void end(Outcome outcome) {
    engine.journal.count(outcome);
    intent.ended(outcome);
  }
}
