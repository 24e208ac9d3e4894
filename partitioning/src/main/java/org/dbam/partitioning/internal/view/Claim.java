package org.dbam.partitioning.internal.view;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.TapeWriter;

/**
 * The kinds of fact about one member's part that a proposal rests on. A claim says what must be so,
 * not what must not have happened: a node that has left and come back still satisfies it.
 *
 * <p>On a tape, a claim is a word for its kind and length, the identity of its entity, and then
 * that many words of detail.
 */
public enum Claim {
  /** A node is here, with this control, parent, process and ports. */
  NODE(Facet.NODE),
  /** An ancestor of a region of the match is here, with this parent. */
  PARENT(Facet.NODE),
  /** A hub has so many children or ports here. */
  DEGREE(Facet.CONTENT),
  /** A hub is owned here, and no member but these has anything attached to it. */
  HOLDERS(Facet.CONTENT);

  private static final Claim[] KINDS = values();
  private static final int KIND_BITS = 2;
  private static final int NODE_DETAILS = 3;

  private final Facet facet;

  Claim(Facet facet) {
    this.facet = facet;
  }

  /** Returns the kind of the claim that begins with a word. */
  public static Claim kindOf(int head) {
    return KINDS[head & ((1 << KIND_BITS) - 1)];
  }

  /** Returns how many words of detail the claim has that begins with a word. */
  public static int detailsOf(int head) {
    return head >> KIND_BITS;
  }

  /** Returns the aspect of the entity that has to stay as it is. */
  public Facet facet() {
    return facet;
  }

  /** Says whether a claim of this kind holds, having read all its details if it does. */
  public boolean holds(Part part, long identity, int details, TapeReader tape) {
    Store store = part.store();
    int entity = store.find(identity);
    if (this == DEGREE) {
      return tape.next() == (entity == NONE ? 0 : store.degree(entity));
    }
    if (entity == NONE || !part.owns(entity)) {
      return false;
    }
    if (this == HOLDERS) {
      return includes(tape, details, part.overlay().peers(entity));
    }
    return tape.next() == store.identity(store.parent(entity))
        && (this == PARENT || isUnchanged(store, entity, tape));
  }

  static void ofNode(Store store, int node, TapeWriter tape) {
    int arity = store.arity(node);
    NODE.begin(store.identity(node), NODE_DETAILS + arity, tape);
    tape.add(store.identity(store.parent(node)));
    tape.addLabel(store.label(node));
    tape.add(store.process(node));
    for (int port = 0; port < arity; port++) {
      tape.add(store.identity(store.link(node, port)));
    }
  }

  static void ofParent(Store store, int node, TapeWriter tape) {
    PARENT.begin(store.identity(node), 1, tape);
    tape.add(store.identity(store.parent(node)));
  }

  static void ofDegree(Holding holding, TapeWriter tape) {
    DEGREE.begin(holding.hub(), 1, tape);
    tape.add(holding.degree());
  }

  static void ofHolders(Holding holding, TapeWriter tape) {
    HOLDERS.begin(holding.hub(), holding.holders().length, tape);
    for (int holder : holding.holders()) {
      tape.add(holder);
    }
  }

  private void begin(long identity, int details, TapeWriter tape) {
    tape.add((long) details << KIND_BITS | ordinal());
    tape.add(identity);
  }

  private static boolean isUnchanged(Store store, int node, TapeReader tape) {
    boolean same = tape.nextLabel() == store.label(node) && tape.next() == store.process(node);
    for (int port = 0; same && port < store.arity(node); port++) {
      same = tape.next() == store.identity(store.link(node, port));
    }
    return same;
  }

  /** Both lists of members are in ascending order. */
  private static boolean includes(TapeReader tape, int claimed, int[] peers) {
    int found = 0;
    for (int index = 0; index < claimed; index++) {
      long member = tape.next();
      found += found < peers.length && peers[found] == member ? 1 : 0;
    }
    return found == peers.length;
  }
}
