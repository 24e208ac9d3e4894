package org.dbam.embedding.internal.watch;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;

/**
 * A pattern that is watched, and what is read off each of its matches. A node that a field reads is
 * told apart from its like, so no symmetry of the pattern moves it.
 *
 * @param bigraph the pattern, which has a node
 * @param open the nodes that match any control of their family, whatever arguments they have here
 * @param counted whether only the number of its occurrences is wanted, and a few examples. Then it
 *     has no fields.
 */
public record Motif(Bigraph bigraph, List<Integer> open, List<Field> fields, boolean counted) {
  /**
   * One thing that is read.
   *
   * @param argument which argument of the node's control, {@link #IDENTITY} or {@link #PLACE}
   */
  public record Field(int node, int argument) {
    /** Stands for the identity of the node, which is read as an int. */
    public static final int IDENTITY = -1;

    /** Stands for the identity of the node's parent. Reading that tells no nodes apart. */
    public static final int PLACE = -2;
  }

  /** Copies the lists. */
  public Motif {
    open = List.copyOf(open);
    fields = List.copyOf(fields);
  }

  /** Makes a motif of which every match is wanted. */
  public Motif(Bigraph bigraph, List<Integer> open, List<Field> fields) {
    this(bigraph, open, fields, false);
  }

  /** Says whether some node of a state could have the control for either of two nodes. */
  public boolean mayShareImage(int one, int other) {
    Control first = bigraph.control(one);
    Control second = bigraph.control(other);
    boolean anyArguments = open.contains(one) || open.contains(other);
    return anyArguments ? first.family().equals(second.family()) : first.equals(second);
  }
}
