package org.dbam.reaction.internal.member;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.dbam.embedding.internal.graph.AtomGraph;
import org.dbam.embedding.internal.graph.AtomMessage;
import org.dbam.embedding.internal.graph.Walk;
import org.dbam.embedding.internal.seek.Lead;
import org.dbam.partitioning.Message;
import org.dbam.partitioning.Transport;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Untie;
import org.dbam.partitioning.internal.view.SurveyMessage;
import org.dbam.reaction.internal.commit.CommitMessage;
import org.dbam.reaction.internal.commit.Committer;
import org.dbam.reaction.internal.commit.Voter;
import org.dbam.reaction.internal.xa.Transaction;

/** Hands each message to the part of a member that deals with it. One thread uses a member. */
public final class Member {
  /** Every kind of message that members and their client send. */
  public static final List<Class<? extends Message>> PROTOCOL =
      List.of(
          AtomMessage.class,
          Untie.class,
          Walk.class,
          SurveyMessage.class,
          CommitMessage.class,
          Lead.class,
          Order.class,
          Reply.class);

  private final Post post;
  private final Engine engine;
  private final Committer committer;
  private final Proposer proposer;
  private final Voter voter;
  private final Neighbours neighbours;
  private final Searches searches;
  private final int slice;

  private boolean open;
  private boolean reportOwed;

  /**
   * Makes a member that owns nothing yet.
   *
   * @param thread runs a task where this member runs, and lets it {@link #work} afterwards
   * @param coordinator decides transactions, without blocking the caller
   */
  public Member(
      Setup setup, Transport transport, Executor thread, Consumer<Transaction> coordinator) {
    post = new Post(transport);
    engine = new Engine(setup, post);
    committer = new Committer(post, thread, coordinator, engine.journal);
    proposer = new Proposer(engine, committer, setup.tuning());
    voter = new Voter(engine.part, engine.locks, engine.clock);
    neighbours = new Neighbours(engine);
    searches = new Searches(engine, post);
    slice = setup.tuning().slice();
  }

  public Part part() {
    return engine.part;
  }

  public AtomGraph graph() {
    return engine.graph;
  }

  /** Handles a message. What that sends leaves with the next {@link #work}. */
  public void receive(int from, Message message) {
    if (message instanceof Order order) {
      obey(order);
      return;
    }
    post.countReceipt(from);
    if (message instanceof AtomMessage atoms) {
      neighbours.onAtoms(from, atoms);
    } else if (message instanceof Untie untie) {
      neighbours.onUntie(from, untie);
    } else if (message instanceof Walk walk) {
      engine.settle();
      proposer.walker().onWalk(walk);
    } else if (message instanceof SurveyMessage survey) {
      engine.surveyor.receive(from, survey);
    } else if (message instanceof CommitMessage commit) {
      onCommitMessage(from, commit);
    } else if (message instanceof Lead lead) {
      searches.seeker(lead.search()).onLead(lead);
    }
  }

  /** Does a slice of work, and says whether there is more to do without another message. */
  public boolean work() {
    engine.settle();
    proposer.draw(slice);
    committer.dispatch();
    if (open) {
      engine.graph.publish();
    }
    if (reportOwed && !proposer.hasDraws() && engine.surveyor.isIdle() && committer.isIdle()) {
      reportOwed = false;
      post.reply(report());
    }
    post.flush();
    return proposer.hasDraws();
  }

  private void onCommitMessage(int from, CommitMessage message) {
    if (message instanceof CommitMessage.Prepare prepare) {
      voter.onPrepare(from, prepare);
    } else if (message instanceof CommitMessage.Vote vote) {
      committer.onVote(from, vote);
    } else {
      if (message instanceof CommitMessage.Commit commit) {
        voter.onCommit(from, commit);
      } else {
        voter.onRollback(from);
      }
      neighbours.retry();
      engine.settle();
    }
  }

  private void obey(Order order) {
    reportOwed |= !(order instanceof Order.Halt);
    if (order instanceof Order.Draw draw) {
      engine.catchUp(draw.clock());
      proposer.beginRound(0, 0);
      proposer.walker().draw(draw.guest());
    } else if (order instanceof Order.Round round) {
      engine.catchUp(round.clock());
      proposer.beginRound(round.draws(), round.lead());
    } else if (order instanceof Order.Halt) {
      proposer.beginRound(0, 0);
    } else if (order instanceof Order.Search search) {
      searches.obey(search);
    } else if (order instanceof Order.FireSample fire) {
      engine.catchUp(fire.clock());
      proposer.drawn(searches.seeker(fire.search()).sample());
    } else if (order instanceof Order.Record record) {
      engine.journal.setRecording(record.on());
    } else if (order instanceof Order.Load load) {
      engine.part.apply(load.changes(), 0);
    } else if (order instanceof Order.Open opening) {
      open(opening.firstFree());
    } else if (order instanceof Order.TakeInventory) {
      post.reply(Stocktaking.inventory(engine.part.store(), engine.journal.firings()));
    } else if (order instanceof Order.Dump dump) {
      post.reply(Stocktaking.nodes(engine.part.store(), dump.from(), dump.to()));
    }
  }

  private void open(long firstFree) {
    open = true;
    engine.mint.startAt(firstFree + post.self());
    if (engine.part.isAlone()) {
      engine.part.store().dropDirectory();
    }
  }

  private Reply.Report report() {
    return new Reply.Report(
        post.sent(),
        post.received(),
        engine.clock.now(),
        engine.part.store().roster().size(),
        proposer.candidates(),
        proposer.unused(),
        engine.journal.tally(engine.graph.suggests(), engine.graph.retracts()),
        engine.journal.takeLastFired(),
        engine.journal.takeSteps(),
        engine.witnesses.takeQuestions());
  }
}
