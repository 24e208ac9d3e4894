package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.core.internal.store.Kind;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;

/**
 * A vertex of a guest's spanning tree. Placed on an entity of the state it is an <em>atom</em>,
 * whose multiplicity is the number of ways to complete the tree below it. Like siblings in the tree
 * are one vertex with several copies. The fields that are not final are set while its {@link
 * Forest} is made, and never after.
 */
final class Vertex {
  final int number;
  final int guest;
  final Pattern pattern;
  final Sort sort;
  final Joint joint;
  final int copies;

  /** The first guest node, link or region that it stands for. */
  final int element;

  /** Every guest node that it stands for. */
  final IntArrayList guestNodes = new IntArrayList(1);

  /** The family of a node, and otherwise NONE. */
  final int family;

  /** The exact number of children or ports that its entity must have, or NONE. */
  final int degree;

  /** The vertex that it hangs from. A root has itself. */
  Vertex above = this;

  Vertex[] branches = {};

  /** The length of the longest way down, so that lower atoms can be recounted first. */
  int height;

  /** The place of its multiplicity among the cells that an entity has. */
  int cell;

  /** Whether an atom adds up in at most one bag at a time, and keeps its seat in the next cell. */
  final boolean hasSeat;

  /** Whether it admits only some labels of its family. */
  final boolean picky;

  /** Whether rules are likely to move or change its entity, and whether to put a node in it. */
  boolean restless;

  boolean receptive;

  /** For one of the {@link Landmarks}, the number of vertices below it, and otherwise 0. */
  int recalls;

  /** Whether it is a landmark, or lies below one. */
  boolean fixed;

  /** Whether it is a root whose sum the other members need. */
  boolean replicated;

  Vertex(int number, int guest, Pattern pattern, Element element, Joint joint, int copies) {
    this.number = number;
    this.guest = guest;
    this.pattern = pattern;
    this.joint = joint;
    this.copies = copies;
    this.element = element.index();
    sort = element.sort();
    family = sort == Sort.NODE ? pattern.shape().family(element.index()) : NONE;
    degree = degree(pattern.shape(), element);
    hasSeat =
        joint == Joint.POINT ? pattern.shape().ports(this.element).length == 1 : !joint.offers();
    picky = sort == Sort.NODE && pattern.isPicky(this.element);
  }

  static int degree(Shape shape, Element element) {
    int index = element.index();
    return switch (element.sort()) {
      case NODE -> shape.degree(index);
      case LINK -> shape.isClosed(index) ? shape.points(index).length : NONE;
      case PLACE -> NONE;
    };
  }

  /** Returns how many cells an atom takes: its multiplicity, its seat, and a landmark's notes. */
  int cells() {
    return (hasSeat ? 2 : 1) + (recalls > 0 ? recalls + 1 : 0);
  }

  /** Says whether a walk goes on from here without looking at the atom. */
  boolean onlyClimbs() {
    for (Vertex branch : branches) {
      if (!branch.joint.offers()) {
        return false;
      }
    }
    return recalls == 0;
  }

  /** Says whether this vertex meets the one above it at a hub of some kind. */
  boolean meetsAt(Kind hub) {
    return switch (joint) {
      case CHILD -> hub == Kind.NODE || (hub == Kind.REGION && above.sort == Sort.PLACE);
      case PARENT -> hub == Kind.NODE || (hub == Kind.REGION && sort == Sort.PLACE);
      case POINT, PORT -> hub.isLink();
      case TOP, PIN -> false;
    };
  }
}
