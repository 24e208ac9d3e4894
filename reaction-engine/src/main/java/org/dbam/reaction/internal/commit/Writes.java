package org.dbam.reaction.internal.commit;

import java.util.function.IntConsumer;
import org.dbam.core.internal.store.Store;
import org.dbam.reaction.internal.edit.Patch;

/**
 * Lists what a patch writes, and on which member, so that it can be locked or checked for locks.
 */
final class Writes {
  private Writes() {}

  /** Takes one access to an entity of the patch, which may be a new one. */
  interface Sink {
    void accept(int member, int entity, Access access);
  }

  static void list(Store store, Patch patch, Sink sink) {
    for (int index = 0; index < patch.removals(); index++) {
      leave(store, patch.removal(index), true, true, sink);
    }
    for (int put = 0; put < patch.puts(); put++) {
      int node = patch.node(put);
      int member = patch.member(put);
      boolean arrives = Patch.isNew(node) || store.member(node) != member;
      boolean moves = arrives || store.parent(node) != patch.parent(put);
      boolean relinks = arrives || !keepsLinks(store, patch, put);
      if (!Patch.isNew(node)) {
        leave(store, node, moves, relinks, sink);
      }
      if (moves) {
        sink.accept(member, patch.parent(put), Access.ATTACH);
      }
      for (int port = 0; relinks && port < patch.arity(put); port++) {
        sink.accept(member, patch.link(put, port), Access.ATTACH);
      }
    }
  }

  /** Lists the existing nodes that are put or removed, of which a patch has none twice. */
  static void forEachRewritten(Patch patch, IntConsumer action) {
    for (int index = 0; index < patch.removals(); index++) {
      action.accept(patch.removal(index));
    }
    for (int put = 0; put < patch.puts(); put++) {
      if (!Patch.isNew(patch.node(put))) {
        action.accept(patch.node(put));
      }
    }
  }

  private static void leave(Store store, int node, boolean moves, boolean relinks, Sink sink) {
    int member = store.member(node);
    sink.accept(member, node, Access.WRITE);
    if (moves) {
      sink.accept(member, store.parent(node), Access.ATTACH);
    }
    for (int port = 0; relinks && port < store.arity(node); port++) {
      sink.accept(member, store.link(node, port), Access.ATTACH);
    }
  }

  private static boolean keepsLinks(Store store, Patch patch, int put) {
    int node = patch.node(put);
    boolean same = store.arity(node) == patch.arity(put);
    for (int port = 0; same && port < patch.arity(put); port++) {
      same = store.link(node, port) == patch.link(put, port);
    }
    return same;
  }
}
