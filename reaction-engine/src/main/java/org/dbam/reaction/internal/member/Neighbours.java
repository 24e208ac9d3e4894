package org.dbam.reaction.internal.member;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.List;
import org.dbam.embedding.internal.graph.AtomMessage;
import org.dbam.partitioning.internal.Overlay;
import org.dbam.partitioning.internal.Untie;
import org.dbam.partitioning.internal.transport.Message;

/**
 * Takes the messages that travel along ties.
 *
 * <p>Channels are only in order pair by pair, so a neighbour that has committed a reaction can be
 * heard before the commit itself arrives. This member has voted on that reaction, and so holds a
 * lock on the hub. Such a message waits here for the next decision.
 */
final class Neighbours {
  private final Engine engine;
  private List<Early> early = new ArrayList<>();

  private record Early(int from, Message message) {}

  Neighbours(Engine engine) {
    this.engine = engine;
  }

  void onAtoms(int from, AtomMessage message) {
    if (engine.locks.isHeld(message.hub()) && message.tenure() > tenure(message.hub(), from)) {
      early.add(new Early(from, message));
    } else if (message instanceof AtomMessage.Suggest suggest) {
      engine.graph.onSuggest(from, suggest);
    } else if (message instanceof AtomMessage.Retract retract) {
      engine.graph.onRetract(from, retract);
    }
  }

  /** An undecided reaction may make the tie again with an older tenure, so that goes first. */
  void onUntie(int from, Untie untie) {
    if (engine.locks.isHeld(untie.hub())) {
      early.add(new Early(from, untie));
    } else {
      engine.clock.advanceTo(untie.clock());
      engine.part.onUntie(from, untie);
    }
  }

  /** Looks again at what came early, after a transaction has been decided. */
  void retry() {
    List<Early> waiting = early;
    early = new ArrayList<>();
    for (Early one : waiting) {
      if (one.message() instanceof AtomMessage atoms) {
        onAtoms(one.from(), atoms);
      } else if (one.message() instanceof Untie untie) {
        onUntie(one.from(), untie);
      }
    }
  }

  private long tenure(long identity, int peer) {
    int hub = engine.part.store().find(identity);
    return hub == NONE ? Overlay.UNTIED : engine.part.overlay().tenure(hub, peer);
  }
}
