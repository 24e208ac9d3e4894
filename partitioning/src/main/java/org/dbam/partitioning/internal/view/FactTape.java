package org.dbam.partitioning.internal.view;

import org.dbam.core.internal.store.Labels;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.Tape;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.TapeWriter;

/** Facts on their way to another member. An entry's first word is negative for a holding. */
public final class FactTape implements Facts {
  static final Ref[] NO_LINKS = {};

  private final TapeWriter tape;

  /** Makes an empty list of facts, on a member that numbers its controls so. */
  public FactTape(Labels labels) {
    tape = new TapeWriter(labels);
  }

  /** Hands over the facts up to a position. */
  public static void read(TapeReader tape, int end, Facts facts) {
    while (tape.position() < end) {
      int member = tape.nextInt();
      if (member >= 0) {
        readNode(tape, member, facts);
      } else {
        facts.holding(~member, readHolding(tape));
      }
    }
  }

  @Override
  public void node(long identity, int member, int label, long process, Ref parent, Ref[] links) {
    tape.add(member);
    tape.add(identity);
    tape.addLabel(label);
    tape.add(process);
    add(parent);
    tape.add(links.length);
    for (Ref link : links) {
      add(link);
    }
  }

  @Override
  public void holding(int member, Holding holding) {
    tape.add(~member);
    tape.add(holding.hub());
    tape.add(holding.degree());
    tape.add(holding.owned() ? 1 : 0);
    tape.add(holding.listed() ? 1 : 0);
    tape.add(holding.holders().length);
    for (int holder : holding.holders()) {
      tape.add(holder);
    }
  }

  /** Returns the position after the last fact. */
  public int position() {
    return tape.position();
  }

  /** Returns the facts so far, and begins again. */
  public Tape take() {
    return tape.take();
  }

  private void add(Ref hub) {
    tape.addRef(hub.identity(), hub.kind(), hub.member());
  }

  private static void readNode(TapeReader tape, int member, Facts facts) {
    long identity = tape.next();
    int label = tape.nextLabel();
    long process = tape.next();
    Ref parent = tape.nextRef();
    int arity = tape.nextInt();
    Ref[] links = arity == 0 ? NO_LINKS : new Ref[arity];
    for (int port = 0; port < arity; port++) {
      links[port] = tape.nextRef();
    }
    facts.node(identity, member, label, process, parent, links);
  }

  private static Holding readHolding(TapeReader tape) {
    long hub = tape.next();
    int degree = tape.nextInt();
    boolean owned = tape.next() != 0;
    boolean listed = tape.next() != 0;
    int[] holders = new int[tape.nextInt()];
    for (int index = 0; index < holders.length; index++) {
      holders[index] = tape.nextInt();
    }
    return new Holding(hub, degree, owned, holders, listed);
  }
}
