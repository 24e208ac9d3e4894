package org.dbam.reaction.internal.member;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.graph.Draw;
import org.dbam.embedding.internal.graph.Walker;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.reaction.internal.commit.Committer;
import org.dbam.reaction.internal.commit.Hearing;
import org.dbam.reaction.internal.commit.Outcome;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.edit.EditScript;
import org.dbam.reaction.internal.edit.Editor;
import org.dbam.reaction.internal.edit.Patch;
import org.jspecify.annotations.Nullable;

/**
 * The active role (§4.2): draws candidates, and sees through each that is drawn or chosen. A
 * reaction within this member commits at once, and allocates nothing. Any other becomes an {@link
 * Attempt}.
 */
final class Proposer implements Walker.Listener {
  private final Engine engine;
  private final Committer committer;
  private final Store store;
  private final Judge[] judges;
  private final Caravans caravans;
  private final Walker walker;
  private final Lottery lottery;
  private final Editor editor;

  /** Whether nobody votes, and nodes pass to no other process. */
  private final boolean unopposed;

  private final LocalView view;
  private final Dice luckyDice = new Dice(0);
  private final int[][] linksByGuest;
  private final Allowance allowance = new Allowance();

  Proposer(Engine engine, Committer committer) {
    this.engine = engine;
    this.committer = committer;
    List<Judge> all = engine.program.judges();
    store = engine.part.store();
    judges = all.toArray(Judge[]::new);
    caravans = new Caravans(engine, allowance);
    walker = new Walker(engine.graph, caravans, engine.dice, this);
    lottery = new Lottery(all, walker, engine.dice);
    editor = new Editor(engine.part);
    unopposed = !engine.policies.vote() && engine.owners.isHeadless();
    view = new LocalView(store, engine.part.isAlone());
    linksByGuest = all.stream().map(j -> new int[j.guest().shape().links()]).toArray(int[][]::new);
  }

  Walker walker() {
    return walker;
  }

  /** Returns how many candidates of each guest are this member's to draw. */
  double[] candidates() {
    double[] candidates = new double[judges.length];
    for (int guest = 0; guest < candidates.length; guest++) {
      candidates[guest] = walker.candidates(guest);
    }
    return candidates;
  }

  Caravans caravans() {
    return caravans;
  }

  Allowance allowance() {
    return allowance;
  }

  boolean canDraw() {
    return allowance.remains() && !engine.isHeldUp();
  }

  /** Makes up to so many of the round's draws. */
  void draw(int most) {
    for (int made = 0; made < most && canDraw(); made++) {
      int guest = engine.journal.hasFault() ? NONE : lottery.choose();
      if (guest == NONE) {
        allowance.end();
        return;
      }
      allowance.spend(walker.draw(guest));
    }
  }

  /** Sees a candidate through, wherever its nodes are. */
  void pursue(Candidate candidate, Intent intent) {
    Guest guest = judges[candidate.guest()].guest();
    int[] nodes = engine.findOwned(candidate.nodes());
    int[] links = new int[guest.shape().links()];
    if (nodes != null && Attempt.findLinks(store, candidate, links)) {
      pursue(new Draw(guest, nodes, links), intent, false);
    } else {
      engine.surveyor.start(
          new Attempt(engine, committer, candidate, intent, engine.dice.nextLong()));
    }
  }

  /**
   * Sees a draw through, and says whether that could be done without the other members.
   *
   * @param fresh whether it has just come from this member's atom graph
   */
  private boolean pursue(Draw draw, Intent intent, boolean fresh) {
    long luck = engine.dice.nextLong();
    Outcome outcome = conclude(draw, intent, luck, fresh);
    if (outcome == null) {
      survey(draw, intent, luck);
      return false;
    }
    engine.journal.count(outcome);
    intent.ended(outcome);
    return true;
  }

  private void survey(Draw draw, Intent intent, long luck) {
    List<Ref> nodes = Arrays.stream(draw.nodes()).mapToObj(node -> Ref.to(store, node)).toList();
    long[] links =
        Arrays.stream(draw.links()).mapToLong(l -> l == NONE ? NONE : store.identity(l)).toArray();
    Candidate candidate = new Candidate(draw.guest().index(), nodes, links);
    Intent pursued = intent == Intent.DRAWN ? caravans.drawnHere() : intent;
    engine.surveyor.start(new Attempt(engine, committer, candidate, pursued, luck));
  }

  @Override
  public void drawn(Draw draw) {
    if (!pursue(draw, Intent.DRAWN, true)) {
      allowance.waitFromNowOn();
    }
  }

  @Override
  public void drawn(Candidate candidate) {
    pursue(candidate, Intent.DRAWN);
  }

  @Override
  public void missed() {
    engine.journal.count(Outcome.ABORTED);
  }

  @Override
  public void rejected() {
    engine.journal.count(Outcome.NULL);
  }

  /** Returns a copy of a draw's links for a judge to fill in, which lasts until the next draw. */
  private int[] linksOf(Draw draw) {
    int[] links = linksByGuest[draw.guest().index()];
    for (int link = 0; link < links.length; link++) {
      links[link] = draw.links()[link];
    }
    return links;
  }

  /** Returns how a draw ends on this member alone, or null if it needs others. */
  private @Nullable Outcome conclude(Draw draw, Intent intent, long luck, boolean fresh) {
    int guest = draw.guest().index();
    int[] nodes = draw.nodes();
    int[] links = linksOf(draw);
    boolean contested = !engine.locks.isEmpty();
    if (contested && engine.isHeldUp()) {
      return Outcome.ABORTED;
    }
    view.reset(contested);
    luckyDice.reseed(luck);
    // Whether a lock is in the way can only be told from a list of all that a match rests on.
    boolean quick = fresh && !contested;
    Instance instance =
        quick
            ? judges[guest].acceptFresh(
                view, nodes, links, engine.graph.keepsJoins(guest), luckyDice)
            : intent.judge(judges[guest], view, nodes, links, luckyDice);
    if (view.isBlind()) {
      return null;
    }
    if (instance == null) {
      engine.coroner.failed(guest, nodes);
      return Outcome.NULL;
    }
    engine.coroner.matched();
    EditScript script = engine.program.script(instance);
    if (!quick || !unopposed || !editor.canEdit(script, nodes)) {
      return plan(guest, instance, nodes, links, intent);
    }
    note(guest, instance, nodes, links, script.newcomers());
    editor.edit(script, nodes, links, engine.mint);
    engine.mint.spend(script.newcomers());
    finish();
    return Outcome.FIRED;
  }

  /** Does the same for a match whose writes depend on owners, or may be refused. */
  private @Nullable Outcome plan(
      int guest, Instance instance, int[] nodes, int[] links, Intent intent) {
    engine.graph.notePlan();
    Patch patch = engine.plan(view, instance, nodes, links, engine.mint);
    if (patch == null) {
      return Outcome.ABORTED;
    }
    if (view.isBlind() || !patch.staysOn(engine.part.self())) {
      return null;
    }
    if (!engine.locks.isEmpty() && engine.locks.block(view, patch)) {
      return Outcome.ABORTED;
    }
    Outcome outcome =
        hear(engine.hearings(store, guest, instance, nodes, patch, intent.standing()));
    if (outcome == Outcome.FIRED) {
      note(guest, instance, nodes, links, patch.newcomers());
      engine.mint.spend(patch.newcomers());
      patch.applyTo(store);
      finish();
    }
    return outcome;
  }

  /** Holds the vote on a reaction within this member, or returns null if a juror is elsewhere. */
  private @Nullable Outcome hear(Int2ObjectMap<Hearing> hearings) {
    if (hearings.isEmpty()) {
      return Outcome.FIRED;
    }
    Hearing hearing = hearings.get(engine.part.self());
    if (hearing == null || hearings.size() > 1) {
      return null;
    }
    Outcome answer = engine.assembly.open(hearing);
    if (answer == Outcome.FIRED) {
      engine.assembly.close(hearing, true);
    }
    return answer;
  }

  /** Clears up after a reaction, and shows it to whoever watches. */
  private void finish() {
    engine.settle();
    if (!engine.vigil.reacted(engine.clock.now())) {
      allowance.end();
    }
  }

  /** Takes note of a reaction that is about to be made, and to create so many entities. */
  private void note(int guest, Instance instance, int[] nodes, int[] links, int newcomers) {
    long stamp = engine.clock.tick();
    engine.journal.fired(guest, instance.index(), instance.rule().arguments());
    if (engine.journal.isRecording()) {
      engine.journal.record(
          Step.of(stamp, store, instance, nodes, links, engine.mint.peek(newcomers)));
    }
    engine.activity.fired(store, nodes);
  }
}
