package org.dbam.reaction.internal.run;

import java.util.List;
import java.util.function.Consumer;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Reach;
import org.dbam.embedding.internal.watch.Stir;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;

/** How the client learns what each state gains and loses. */
interface Picket {
  /**
   * Hands over the changes of each state since the last call, while the network is quiet. The first
   * call gives all the matches of the state in which the picket was posted.
   */
  void relay(Consumer<List<Match>> taker);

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
    static Scattered post(Conductor conductor, Reach reach) {
      conductor.order(member -> new Order.Follow(reach));
      return new Scattered(conductor);
    }

    @Override
    public void relay(Consumer<List<Match>> taker) {
      conductor.sightings().takeStamped(taker);
    }
  }
}
