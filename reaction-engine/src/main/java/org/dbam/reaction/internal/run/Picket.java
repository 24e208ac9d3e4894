package org.dbam.reaction.internal.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Stir;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.watch.LoneSentry;
import org.dbam.reaction.internal.watch.Watchlist;

/** How the client learns what each state gains and loses. */
interface Picket {
  /**
   * Has the members of a deployment follow some patterns from now on.
   *
   * @param goOn relays a reaction in the midst of a round, and says whether more may follow. Only a
   *     member on the client's thread can call it.
   */
  static Picket post(
      Deployment deployment,
      Conductor conductor,
      Watchlist watchlist,
      boolean lockstep,
      BooleanSupplier goOn) {
    if (!(deployment instanceof Solo solo)) {
      return lockstep ? Joint.post(conductor) : Scattered.post(conductor);
    }
    LoneSentry sentry = new LoneSentry(solo.store(), watchlist.motifs());
    if (lockstep) {
      return sentry::relay;
    }
    solo.soloist().afterEachReaction(goOn);
    return new Onlooking(sentry);
  }

  /**
   * Hands over the changes of each state since the last call, while the network is quiet. The first
   * call gives all the matches of the state in which the picket was posted.
   */
  void relay(Consumer<List<Match>> taker);

  /** Relays what a round of reactions has left to be told. */
  default void afterRound(Consumer<List<Match>> taker) {
    relay(taker);
  }

  /** Relays what the end of a run has left to be told. */
  default void afterRun(Consumer<List<Match>> taker) {}

  /** The only member, which stops after each reaction of a round to have that relayed. */
  record Onlooking(LoneSentry sentry) implements Picket {
    @Override
    public void relay(Consumer<List<Match>> taker) {
      sentry.relay(taker);
    }

    @Override
    public void afterRound(Consumer<List<Match>> taker) {}
  }

  /**
   * Members in lockstep, which sweep together after each step. That takes three round trips or
   * more, or one if nothing is in doubt.
   */
  record Joint(Conductor conductor) implements Picket {
    static Joint post(Conductor conductor) {
      conductor.order(member -> new Order.Mount());
      conductor.order(member -> new Order.Scan());
      return new Joint(conductor);
    }

    @Override
    public void relay(Consumer<List<Match>> taker) {
      List<Stir> stirs = exchange(List.of());
      if (!stirs.isEmpty()) {
        do {
          stirs = exchange(stirs);
        } while (!stirs.isEmpty());
        conductor.order(member -> new Order.Sweep());
      }
      taker.accept(conductor.sightings().takeUnstamped());
    }

    private List<Stir> exchange(List<Stir> stirs) {
      return conductor.ask(new Order.Exchange(stirs), Reply.Stirred.class).stream()
          .flatMap(reply -> reply.stirs().stream())
          .toList();
    }
  }

  /** Members that fire in parallel, each of which sweeps its own part after each reaction. */
  record Scattered(Conductor conductor) implements Picket {
    static Scattered post(Conductor conductor) {
      conductor.order(member -> new Order.Follow());
      return new Scattered(conductor);
    }

    @Override
    public void relay(Consumer<List<Match>> taker) {
      conductor.sightings().takeStamped(taker);
    }

    @Override
    public void afterRun(Consumer<List<Match>> taker) {
      relay(taker);
    }
  }
}
