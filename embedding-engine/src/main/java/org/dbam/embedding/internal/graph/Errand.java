package org.dbam.embedding.internal.graph;

import java.util.List;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.transport.Message;

/** How a process has candidates fetched that reach beyond its member. */
public sealed interface Errand extends Message {
  /**
   * Says where results go.
   *
   * @param generation how many forks lie between the asker and this errand
   */
  record Ticket(int asker, int number, int generation) {
    Ticket next() {
      return new Ticket(asker, number, generation + 1);
    }
  }

  /** A candidate, by the image of each guest node, and the tree that it was found in. */
  record Sighting(int tree, List<Ref> nodes) {}

  /** Go on with one random draw. */
  record Roam(Ticket ticket, Walk walk) implements Errand {}

  /**
   * List every way to complete a tree.
   *
   * @param placed the entities of its first slots
   * @param relayed whether the receiver is only to try its own atoms for the next slot
   */
  record Fork(Ticket ticket, int tree, List<Ref> placed, boolean relayed) implements Errand {}

  /** What an errand has found, and how many more it has set off. */
  record Done(Ticket ticket, List<Sighting> found, int forks) implements Errand {}
}
