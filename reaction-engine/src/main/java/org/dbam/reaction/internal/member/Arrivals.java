package org.dbam.reaction.internal.member;

import java.util.List;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.graph.Draw;
import org.dbam.embedding.internal.graph.Walk;
import org.dbam.embedding.internal.graph.Walker;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.view.FactTape;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.reaction.internal.commit.Committer;
import org.dbam.reaction.internal.commit.Outcome;

/** Goes on with each walk of a {@link Caravan}, until it ends here or leaves again. */
final class Arrivals implements Walker.Courier, Walker.Listener {
  private final Engine engine;
  private final Committer committer;
  private final Proposer proposer;
  private final Caravans caravans;
  private final Labels labels;
  private final Walker walker;

  /** The walk that is under way: whose it is, and what it has brought along. */
  private int origin;

  private int ticket;
  private int placedBefore;
  private TapeReader facts;
  private int factsEnd;

  Arrivals(Engine engine, Committer committer, Proposer proposer) {
    this.engine = engine;
    this.committer = committer;
    this.proposer = proposer;
    caravans = proposer.caravans();
    labels = engine.part.store().labels();
    walker = new Walker(engine.graph, this, engine.dice, this);
    facts = new TapeReader(new Tape(new byte[0], List.of()), labels);
  }

  void receive(Caravan caravan) {
    for (int returned : caravan.returned()) {
      proposer.allowance().redeem(returned);
    }
    engine.catchUp(caravan.clock());
    engine.settle();
    TapeReader walks = new TapeReader(caravan.walks(), labels);
    facts = new TapeReader(caravan.facts(), labels);
    while (walks.hasNext()) {
      origin = walks.nextInt();
      ticket = walks.nextInt();
      Walk walk = Walk.readFrom(walks);
      placedBefore = walk.placed().size();
      factsEnd = walks.nextInt();
      walker.onWalk(walk);
      facts.seek(factsEnd);
    }
  }

  @Override
  public void send(int member, Walk walk) {
    FactTape.read(facts, factsEnd, caravans.factsFor(member));
    caravans.add(member, origin, ticket, walk, placedBefore);
  }

  @Override
  public void drawn(Draw draw) {
    throw new IllegalStateException("a walk that has come from another member began here");
  }

  @Override
  public void drawn(Candidate candidate) {
    Intent intent = caravans.drawnBy(origin, ticket);
    if (isHere(candidate.nodes())) {
      proposer.pursue(candidate, intent);
      return;
    }
    Scene scene = engine.surveyor.newScene();
    FactTape.read(facts, factsEnd, scene);
    engine.surveyor.start(
        new Attempt(engine, committer, candidate, intent, engine.dice.nextLong()), scene);
  }

  @Override
  public void missed() {
    end(Outcome.ABORTED);
  }

  @Override
  public void rejected() {
    end(Outcome.NULL);
  }

  private boolean isHere(List<Ref> nodes) {
    for (int index = 0; index < nodes.size(); index++) {
      if (nodes.get(index).member() != engine.part.self()) {
        return false;
      }
    }
    return true;
  }

  private void end(Outcome outcome) {
    engine.journal.count(outcome);
    caravans.giveBack(origin, ticket);
  }
}
