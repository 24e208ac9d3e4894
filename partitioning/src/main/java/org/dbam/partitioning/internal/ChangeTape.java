package org.dbam.partitioning.internal;

import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;

/** Writes what reactions do to a part on a tape, and carries them out from one. */
public final class ChangeTape {
  private static final Kind[] KINDS = Kind.values();
  private static final int[] NO_LINKS = {};
  private static final int ADOPT = 0;
  private static final int RELEASE = 1;
  private static final int TIE = 2;
  private static final int PUT = 3;

  private final TapeWriter tape;

  /** Makes an empty list of changes, on a member that numbers its controls so. */
  public ChangeTape(Labels labels) {
    tape = new TapeWriter(labels);
  }

  /**
   * Carries out the changes up to a position.
   *
   * @param stamp the logical time of the reaction, which becomes the tenure of its ties
   */
  public static void apply(TapeReader changes, int end, Part part, long stamp) {
    while (changes.position() < end) {
      switch (changes.nextInt()) {
        case ADOPT -> part.locate(changes.next(), KINDS[changes.nextInt()], part.self());
        case RELEASE -> part.release(changes.next(), changes.nextInt());
        case TIE -> part.tie(changes.nextRef(), changes.nextInt(), stamp);
        default -> put(changes, part);
      }
    }
  }

  /** Adds a {@link Change.Adopt}. */
  public void adopt(long hub, Kind kind) {
    tape.add(ADOPT);
    tape.add(hub);
    tape.add(kind.ordinal());
  }

  /** Adds that a hub goes to a member, or dies if that is the one that has it. */
  public void release(long hub, int member) {
    tape.add(RELEASE);
    tape.add(hub);
    tape.add(member);
  }

  /** Adds a {@link Change.Tie}. */
  public void tie(Ref hub, int holder) {
    tape.add(TIE);
    tape.addRef(hub.identity(), hub.kind(), hub.member());
    tape.add(holder);
  }

  /** Adds a {@link Change.Put}, which a {@link #link} for each port has to follow. */
  public void put(long node, int label, long parent, long process) {
    tape.add(PUT);
    tape.add(node);
    tape.addLabel(label);
    tape.add(parent);
    tape.add(process);
  }

  /** Gives the link of the next port of the node that was last put. */
  public void link(long identity) {
    tape.add(identity);
  }

  /** Returns the position after the last change. */
  public int position() {
    return tape.position();
  }

  /** Returns the changes so far, and begins again. */
  public Tape take() {
    return tape.take();
  }

  private static void put(TapeReader changes, Part part) {
    Store store = part.store();
    int node = store.find(changes.next());
    int label = changes.nextLabel();
    int parent = store.find(changes.next());
    long process = changes.next();
    int arity = store.labels().arity(label);
    int[] links = arity == 0 ? NO_LINKS : new int[arity];
    for (int port = 0; port < links.length; port++) {
      links[port] = store.find(changes.next());
    }
    store.put(node, label, parent, links);
    store.setProcess(node, process);
  }
}
