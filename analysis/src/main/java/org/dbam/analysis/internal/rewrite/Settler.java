package org.dbam.analysis.internal.rewrite;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.List;
import org.dbam.analysis.internal.match.Lookout;
import org.dbam.analysis.internal.match.Query;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.core.Model;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.reaction.internal.exact.SettlingGuard;
import org.jspecify.annotations.Nullable;

/** Applies instantaneous classes for as long as they come first. Equal slates settle alike. */
final class Settler {
  /** Nearly every settling is over in fewer steps than this, and so is spared a guard. */
  private static final int UNGUARDED_STEPS = 64;

  /** The guests of the classes down to the last instantaneous one, in order. */
  private final Contender[] contenders;

  // These are about the settling that is under way.
  private Matcher.@Nullable Receiver listener;
  private int nodesAtFirst;
  private long steps;
  private @Nullable SettlingGuard guard;

  Settler(Model model, List<Guest> guests, Toolkit toolkit) {
    int count = 0;
    for (Guest guest : guests) {
      count = model.classes().get(guest.priority()).instantaneous() ? guest.index() + 1 : count;
    }
    contenders = new Contender[count];
    int first = 0;
    for (int index = 0; index < count; index++) {
      Guest guest = guests.get(index);
      first = guests.get(first).priority() == guest.priority() ? first : index;
      boolean instantaneous = model.classes().get(guest.priority()).instantaneous();
      contenders[index] = new Contender(guest, first, instantaneous, toolkit);
    }
  }

  /** Says whether the first class that is enabled, if any, is an ordinary one. */
  boolean isSettled(Slate slate) {
    for (Contender contender : contenders) {
      if (contender.find(slate) != null) {
        return !contender.instantaneous;
      }
    }
    return true;
  }

  void settle(Slate slate, Matcher.@Nullable Receiver listener) {
    this.listener = listener;
    nodesAtFirst = slate.nodes();
    steps = 0;
    guard = null;
    int exhausted = NONE;
    int index = 0;
    while (index < contenders.length) {
      Contender contender = contenders[index++];
      Move move = contender.first == exhausted ? null : contender.find(slate);
      if (move != null) {
        if (!contender.instantaneous) {
          return;
        }
        step(contender, move, slate);
        exhausted = contender.first;
        exhaust(exhausted, slate);
        index = 0;
      }
    }
  }

  /** Applies the class that starts with a given guest until it is no longer enabled. */
  private void exhaust(int first, Slate slate) {
    int index = first;
    while (index < contenders.length && contenders[index].first == first) {
      Contender contender = contenders[index++];
      Move move = contender.find(slate);
      if (move != null) {
        step(contender, move, slate);
        index = first;
      }
    }
  }

  private void step(Contender contender, Move move, Slate slate) {
    if (listener != null) {
      listener.accept(move, contender.nodes, contender.links, 1);
    }
    contender.fire(move, slate);
    if (++steps > UNGUARDED_STEPS) {
      if (guard == null) {
        guard = new SettlingGuard(nodesAtFirst);
      }
      guard.step(move.rule().name(), move.fingerprint(), slate.nodes());
    }
  }

  /** A guest, which is asked for any one match. */
  private static final class Contender {
    /** The first guest of its class. */
    private final int first;

    private final boolean instantaneous;
    private final Lookout lookout;
    private final Moves moves;
    private int[] nodes = {};
    private int[] links = {};

    Contender(Guest guest, int first, boolean instantaneous, Toolkit toolkit) {
      this.first = first;
      this.instantaneous = instantaneous;
      lookout = toolkit.lookout(guest.pattern());
      moves = new Moves(guest, toolkit);
    }

    /** Returns an instance that can fire, or null. */
    @Nullable Move find(Slate slate) {
      Query query = lookout.find(slate, Query.EVERYWHERE);
      for (boolean found = query != null; query != null && found; found = query.next()) {
        for (Move move : moves.at(query)) {
          if (move.isAllowed(slate, query)) {
            nodes = query.nodes();
            links = query.links();
            return move;
          }
        }
      }
      return null;
    }

    /** Rewrites the match that was last found. */
    void fire(Move move, Slate slate) {
      move.fire(slate, nodes, links);
    }
  }
}
