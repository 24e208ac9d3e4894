package org.dbam.embedding.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.TapeWriter;

/**
 * A draw on its way between members. Each walks as far down as its own atoms go, and hands on.
 *
 * @param placed the slots that have an entity so far
 * @param hops where the walk has yet to go on
 */
public record Walk(int tree, List<Placed> placed, List<Hop> hops) {
  /** A slot and its entity. */
  public record Placed(int slot, Ref entity) {}

  /**
   * A slot that another member has to fill.
   *
   * @param hub the entity itself, for a slot that takes an offer, and otherwise the meeting point
   * @param candidate which of the member's candidates at that point to take
   */
  public record Hop(int member, int slot, long hub, double candidate) {}

  /** Reads what {@link #writeTo} added. */
  public static Walk readFrom(TapeReader tape) {
    int tree = tape.nextInt();
    Placed[] placed = new Placed[tape.nextInt()];
    for (int index = 0; index < placed.length; index++) {
      placed[index] = new Placed(tape.nextInt(), tape.nextRef());
    }
    Hop[] hops = new Hop[tape.nextInt()];
    for (int index = 0; index < hops.length; index++) {
      hops[index] = new Hop(tape.nextInt(), tape.nextInt(), tape.next(), tape.nextReal());
    }
    return new Walk(tree, Arrays.asList(placed), Arrays.asList(hops));
  }

  /** Adds this walk to a tape. */
  public void writeTo(TapeWriter tape) {
    tape.add(tree);
    tape.add(placed.size());
    for (int index = 0; index < placed.size(); index++) {
      Placed one = placed.get(index);
      tape.add(one.slot());
      tape.addRef(one.entity().identity(), one.entity().kind(), one.entity().member());
    }
    tape.add(hops.size());
    for (int index = 0; index < hops.size(); index++) {
      Hop hop = hops.get(index);
      tape.add(hop.member());
      tape.add(hop.slot());
      tape.add(hop.hub());
      tape.addReal(hop.candidate());
    }
  }
}
