package org.dbam.reaction.internal.run;

import java.util.List;
import java.util.function.Consumer;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.embedding.internal.watch.Sentry;
import org.dbam.embedding.internal.watch.Stir;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;

/** How the client learns what each state gains and loses. Its methods need a quiet network. */
sealed interface Picket {
  /** Hands over every match of the present state, and starts to follow them. */
  void mount(Consumer<List<Match>> taker);

  /** Hands over what one step has changed since the last call. */
  void sweep(Consumer<List<Match>> taker);

  /** The only member, whose store the client reads on their common thread. */
  final class Lone implements Picket {
    private final Sentry sentry;

    Lone(Solo solo, List<Motif> motifs) {
      sentry = new Sentry(solo.store(), motifs);
    }

    @Override
    public void mount(Consumer<List<Match>> taker) {
      sentry.begin();
      sweep(taker);
    }

    @Override
    public void sweep(Consumer<List<Match>> taker) {
      sentry.sweep();
      taker.accept(sentry.changes());
      sentry.changes().clear();
    }
  }

  /**
   * Any members, through orders. A sweep takes three round trips, or one if nothing is in doubt.
   */
  record Conducted(Conductor conductor) implements Picket {
    @Override
    public void mount(Consumer<List<Match>> taker) {
      conductor.order(member -> new Order.Mount());
      conductor.order(member -> new Order.Scan());
      taker.accept(conductor.sightings().takeUnstamped());
    }

    @Override
    public void sweep(Consumer<List<Match>> taker) {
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
}
