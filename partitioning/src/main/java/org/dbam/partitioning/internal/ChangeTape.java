package org.dbam.partitioning.internal;

import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;

/** Writes the {@link Change}s of reactions on a tape, and carries them out from one. */
public final class ChangeTape {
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
        case ADOPT -> part.locate(changes.nextRef());
        case RELEASE -> part.release(changes.nextRef());
        case TIE -> part.tie(changes.nextRef(), changes.nextInt(), stamp);
        default -> put(changes, part);
      }
    }
  }

  /** Adds a {@link Change.Adopt}. */
  public void adopt(Ref hub) {
    add(ADOPT, hub);
  }

  /** Adds a {@link Change.Release}. */
  public void release(Ref hub) {
    add(RELEASE, hub);
  }

  /** Adds a {@link Change.Tie}. */
  public void tie(Ref hub, int holder) {
    add(TIE, hub);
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

  private void add(int change, Ref hub) {
    tape.add(change);
    tape.addRef(hub.identity(), hub.kind(), hub.member());
  }

  private static void put(TapeReader changes, Part part) {
    Store store = part.store();
    int node = store.find(changes.next());
    int label = changes.nextLabel();
    int parent = store.find(changes.next());
    long process = changes.next();
    int[] links = new int[store.labels().arity(label)];
    for (int port = 0; port < links.length; port++) {
      links[port] = store.find(changes.next());
    }
    store.put(node, label, parent, links);
    store.setProcess(node, process);
  }
}
