package org.dbam.analysis.internal.rewrite;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.dbam.analysis.internal.match.Query;
import org.dbam.embedding.internal.guest.Binder;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Instance;
import org.jspecify.annotations.Nullable;

/** The instances of one guest, compiled as matches call for them. */
final class Moves {
  /** An open rule has no end of instances, so only the latest are kept. */
  private static final int REMEMBERED = 1 << 14;

  private final Guest guest;
  private final Toolkit toolkit;
  private final Move[] @Nullable [] byRow;
  private final IdentityHashMap<Instance, Move> bound = new IdentityHashMap<>();
  private @Nullable Binder binder;

  Moves(Guest guest, Toolkit toolkit) {
    this.guest = guest;
    this.toolkit = toolkit;
    byRow = new Move[guest.instances().size()][];
  }

  /** Returns those whose redex is the match where a search stands. Do not change the array. */
  Move[] at(Query match) {
    Move[] known = byRow[match.row()];
    return known != null ? known : compile(match);
  }

  private Move[] compile(Query match) {
    List<Move> moves = new ArrayList<>();
    boolean open = false;
    for (Instance listed : guest.instances().get(match.row())) {
      open |= listed.rule().isOpen();
      Move move = listed.rule().isOpen() ? bind(listed, match) : new Move(listed, toolkit);
      if (move != null) {
        moves.add(move);
      }
    }
    Move[] compiled = moves.toArray(new Move[0]);
    if (!open) {
      byRow[match.row()] = compiled;
    }
    return compiled;
  }

  private @Nullable Move bind(Instance listed, Query match) {
    if (binder == null) {
      binder = new Binder(guest, toolkit.labels());
    }
    Instance instance = binder.bind(listed, match.labels());
    if (bound.size() == REMEMBERED) {
      bound.clear();
    }
    return instance == null ? null : bound.computeIfAbsent(instance, i -> new Move(i, toolkit));
  }
}
