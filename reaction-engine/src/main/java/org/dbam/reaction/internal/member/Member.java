package org.dbam.reaction.internal.member;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.dbam.embedding.internal.graph.AtomGraph;
import org.dbam.embedding.internal.graph.AtomMessage;
import org.dbam.embedding.internal.graph.Errand;
import org.dbam.embedding.internal.seek.Lead;
import org.dbam.embedding.internal.watch.Dragnet;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Untie;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.partitioning.internal.view.SurveyMessage;
import org.dbam.reaction.internal.commit.CommitMessage;
import org.dbam.reaction.internal.commit.Committer;
import org.dbam.reaction.internal.commit.Voter;
import org.dbam.reaction.internal.epoch.Enrolment;
import org.dbam.reaction.internal.remote.Gauges;
import org.dbam.reaction.internal.remote.Vault;
import org.dbam.reaction.internal.xa.Transaction;
import org.jspecify.annotations.Nullable;

/** Hands each message to the part of a member that deals with it. One thread uses a member. */
public final class Member {
  /** Every kind of message that members and their client send. */
  public static final List<Class<? extends Message>> PROTOCOL =
      List.of(
          AtomMessage.class,
          Untie.class,
          Caravan.class,
          SurveyMessage.class,
          CommitMessage.class,
          Lead.class,
          Errand.class,
          Sounding.class,
          Enrolment.class,
          Mover.Luggage.class,
          Order.class,
          Reply.class);

  /** A turn takes about as long as so many draws. */
  private static final int DRAWS_PER_TURN = 32;

  private final Post post;
  private final Engine engine;
  private final Committer committer;
  private final Proposer proposer;
  private final Arrivals arrivals;
  private final Turns turns;
  private final Pollster pollster;
  private final Mover mover;
  private final Updater updater;
  private final Archivist archivist;
  private final Voter voter;
  private final Neighbours neighbours;
  private final Searches searches;
  private final int slice;

  private boolean open;
  private boolean rebalancing;
  private boolean reportOwed;

  /** Whether the last order was a round of draws, for which bounds on the sums will do. */
  private boolean drawing;

  private long reports;

  /**
   * Makes a member that owns nothing yet.
   *
   * @param vault where it stores its epochs, unless the client takes them
   * @param thread runs a task where this member runs, and lets it {@link #work} afterwards
   * @param coordinator decides transactions, without blocking the caller
   */
  public Member(
      Setup setup,
      Transport transport,
      @Nullable Vault vault,
      Executor thread,
      Consumer<Transaction> coordinator) {
    post = new Post(transport);
    engine = new Engine(setup, post);
    committer = new Committer(engine.part, engine.clock, thread, coordinator);
    proposer = new Proposer(engine, committer);
    arrivals = new Arrivals(engine, committer, proposer);
    turns = new Turns(engine, proposer);
    pollster = new Pollster(engine);
    mover = new Mover(engine, committer, post);
    updater = new Updater(engine, committer, post);
    archivist = new Archivist(engine, post, setup.strategy(), vault);
    voter =
        new Voter(
            engine.part,
            engine.locks,
            engine.clock,
            engine.assembly,
            engine.vigil,
            engine.activity::claimed);
    neighbours = new Neighbours(engine);
    searches = new Searches(engine, post, pollster, setup.seed());
    slice = setup.tuning().slice();
  }

  /** Returns its figures so far. */
  public Gauges gauges() {
    Reply.Tally tally = engine.journal.tally(0, 0);
    return new Gauges(
        engine.part.store().roster().size(),
        tally.reactions(),
        tally.distributed(),
        tally.aborts(),
        post.sent(),
        post.received());
  }

  /** Returns how often it has reported, which is when its figures are worth another look. */
  public long reports() {
    return reports;
  }

  public Part part() {
    return engine.part;
  }

  /** Returns a shorter way to a member that is alone, for a caller on its thread. */
  public Soloist soloist() {
    return new Soloist(engine, proposer);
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
    } else if (message instanceof Caravan caravan) {
      arrivals.receive(caravan);
    } else if (message instanceof SurveyMessage survey) {
      engine.surveyor.receive(from, survey);
    } else if (message instanceof CommitMessage commit) {
      onCommitMessage(from, commit);
    } else if (message instanceof Lead lead) {
      onLead(lead);
    } else if (message instanceof Errand errand) {
      engine.settle();
      engine.prospector.receive(errand);
    } else if (message instanceof Sounding sounding) {
      pollster.receive(from, sounding);
    } else if (message instanceof Mover.Luggage luggage) {
      engine.minds.restore(luggage.memo());
    } else if (message instanceof Enrolment enrolment) {
      archivist.receive(from, enrolment);
    }
  }

  /** Does a slice of work, and says whether there is more to do without another message. */
  public boolean work() {
    engine.settle();
    proposer.draw(slice);
    turns.take(1 + slice / DRAWS_PER_TURN);
    proposer.caravans().dispatch();
    committer.dispatch();
    pollster.dispatch();
    if (open) {
      engine.graph.publish(!drawing);
    }
    boolean busy = proposer.canDraw() || turns.allowance().remains();
    if (reportOwed
        && !busy
        && proposer.allowance().isOver()
        && engine.prospector.isIdle()
        && engine.surveyor.isIdle()
        && committer.isIdle()) {
      reportOwed = false;
      reports++;
      engine.vigil.report();
      post.reply(report());
    }
    post.flush();
    return busy;
  }

  private void onLead(Lead lead) {
    if (Dragnet.isOwn(lead)) {
      engine.vigil.onLead(lead);
    } else {
      searches.seeker(lead.search()).onLead(lead);
    }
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
    if (!(order instanceof Order.Halt || order instanceof Order.Poll)) {
      drawing = order instanceof Order.Round;
    }
    if (order instanceof Order.Act act) {
      act(act);
    } else if (order instanceof Order.Cycle cycle) {
      turns.beginCycle(cycle.priority());
    } else if (order instanceof Order.Halt) {
      proposer.allowance().end();
      turns.allowance().end();
    } else if (order instanceof Order.Search search) {
      searches.obey(search);
    } else if (order instanceof Order.Rebalance rebalance) {
      engine.activity.setWatching(false);
      mover.obey(rebalance);
    } else if (order instanceof Order.Archive archive) {
      archivist.obey(archive);
    } else if (order instanceof Order.Trace trace) {
      engine.journal.setRecording(trace.on());
    } else if (order instanceof Order.Load load) {
      engine.part.load(load.changes());
    } else if (order instanceof Order.Open opening) {
      open = true;
      rebalancing = opening.rebalancing();
      archivist.open();
      engine.open(opening);
    } else {
      answer(order);
    }
  }

  private void answer(Order order) {
    if (order instanceof Order.TakeInventory) {
      post.reply(Stocktaking.inventory(engine.part.store(), engine.journal.firings()));
    } else if (order instanceof Order.CountContacts) {
      post.reply(new Reply.Contacts(engine.part.overlay().held(post.members()), post.sentToEach()));
    } else if (order instanceof Order.Sense) {
      post.reply(new Reply.Mood(engine.minds.fingerprint()));
    } else if (order instanceof Order.Recall) {
      post.reply(new Reply.Memories(engine.minds.memos()));
    } else if (order instanceof Order.Locate locate) {
      updater.locate(locate);
    } else if (order instanceof Order.Watch watch) {
      engine.vigil.obey(watch);
    } else if (order instanceof Order.Dump dump) {
      post.reply(Stocktaking.nodes(engine.part.store(), dump.from(), dump.to()));
    }
  }

  private void act(Order.Act order) {
    engine.catchUp(order.clock());
    engine.activity.setWatching(rebalancing);
    proposer.allowance().begin(0, 0);
    if (order instanceof Order.Round round) {
      proposer.allowance().beginSliding(round.draws(), round.lead());
    } else if (order instanceof Order.Turns round) {
      turns.beginRound(round.priority(), round.turns(), round.lead());
    } else if (order instanceof Order.Draw draw) {
      proposer.walker().draw(draw.guest());
    } else if (order instanceof Order.Apply apply) {
      updater.apply(apply);
    } else if (order instanceof Order.FireSample fire) {
      searches.fireSample(fire.search(), proposer);
    }
  }

  private Reply.Report report() {
    return new Reply.Report(
        post.takeExchanges(),
        engine.clock.now(),
        engine.part.store().roster().size(),
        engine.activity.touches(),
        proposer.candidates(),
        turns.waiting(),
        proposer.allowance().unused() + turns.allowance().unused(),
        engine.journal.tally(engine.graph.suggests(), engine.graph.retracts()),
        engine.journal.takeLastFired(),
        engine.journal.takeSteps(),
        engine.witnesses.takeQuestions(),
        engine.journal.fault());
  }
}
