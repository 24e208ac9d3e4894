package org.dbam.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A region or a node of a {@link Sketch}, with all that it holds. Mutable, and equal by identity.
 */
final class Place {
  private static final String ONCE = "1";

  Kind kind;

  /** The expressions that the control is applied to. */
  final List<String> arguments = new ArrayList<>();

  final List<Link> ports = new ArrayList<>();
  final List<Place> children = new ArrayList<>();

  /** The parameter of each site here, by a number that both sides of a rule agree on. */
  final List<Integer> sites = new ArrayList<>();

  /** An expression for how many of this node there are. */
  String copies = ONCE;

  Place(Kind kind) {
    this.kind = kind;
  }

  static Place region() {
    return new Place(Kind.REGION);
  }

  /** Tells whether this is one node, as opposed to a region or a {@code par}. */
  boolean isNode() {
    return !kind.equals(Kind.REGION) && copies.equals(ONCE);
  }

  boolean isEmpty() {
    return children.isEmpty() && sites.isEmpty();
  }

  /** Returns this place and all below it, parents first. */
  Stream<Place> subtree() {
    List<Place> places = new ArrayList<>();
    addSubtreeTo(places);
    return places.stream();
  }

  private void addSubtreeTo(List<Place> places) {
    places.add(this);
    children.forEach(child -> child.addSubtreeTo(places));
  }

  boolean encloses(Place other) {
    return subtree().anyMatch(other::equals);
  }

  Place deepCopy() {
    Place copy = new Place(kind);
    copy.arguments.addAll(arguments);
    copy.ports.addAll(ports);
    copy.sites.addAll(sites);
    copy.copies = copies;
    children.forEach(child -> copy.children.add(child.deepCopy()));
    return copy;
  }
}
