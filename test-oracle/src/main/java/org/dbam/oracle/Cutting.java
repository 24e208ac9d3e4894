package org.dbam.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A few related nodes of a sketch, and a valid redex that has a match on them. */
final class Cutting {
  private static final int MAX_NODES = 5;
  private static final int MAX_REGIONS = 3;
  private static final double SITE_THOUGH_FULL = 0.75;
  private static final double KEEP_EDGE_CLOSED = 0.7;
  private static final double SECOND_NAME_FOR_LINK = 0.15;

  /** A reason to choose two nodes together. A cutting favours one, so that rare shapes come up. */
  private enum Kinship {
    PARENT_AND_CHILD,
    SIBLINGS,
    LINKED,
    LINKED_TWICE,
    SAME_KIND,
    SAME_FAMILY,
    STRANGERS
  }

  /** Nesting comes three times: it is what gives a redex its sites. */
  private static final List<Kinship> THEMES =
      Stream.concat(
              Stream.of(Kinship.values()),
              Stream.of(Kinship.PARENT_AND_CHILD, Kinship.PARENT_AND_CHILD))
          .toList();

  private final Dice dice;
  private final Sketch source;
  private final Map<Link, Link> links = new HashMap<>();
  private final Map<Place, Place> parents = new HashMap<>();
  private Set<Place> chosen = new LinkedHashSet<>();
  private int names;
  private int sites;

  /** Chooses up to about {@code size} of the {@code available} nodes, and at least one. */
  Cutting(Dice dice, Sketch source, List<Place> available, int size) {
    this.dice = dice;
    this.source = source;
    Kinship theme = dice.pick(THEMES);
    List<Place> starts =
        available.stream()
            .filter(node -> available.stream().anyMatch(other -> related(theme, node, other)))
            .toList();
    chosen.add(dice.pick(starts.isEmpty() ? available : starts));
    for (int attempt = 0; attempt < 4 * size && chosen.size() < size; attempt++) {
      Kinship kinship = dice.chance(0.6) ? theme : dice.pick(THEMES);
      Place known = dice.pick(List.copyOf(chosen));
      dice.pickIfAny(
              available.stream()
                  .filter(node -> !chosen.contains(node) && related(kinship, known, node))
                  .toList())
          .ifPresent(this::addIfSmall);
    }
  }

  /** Returns the nodes of the source that fall into the redex's parameters. */
  List<Place> parameters() {
    return source.nodes().stream()
        .filter(node -> !chosen.contains(node))
        .filter(node -> chosen.stream().anyMatch(holder -> holder.encloses(node)))
        .toList();
  }

  Sketch redex() {
    Sketch redex = Sketch.withRegions(0);
    Map<Place, List<Place>> groups = topsByParent(chosen);
    int spareRegions = MAX_REGIONS - groups.size();
    for (List<Place> siblings : groups.values()) {
      Place region = Place.region();
      redex.regions().add(region);
      for (Place top : siblings) {
        if (!region.isEmpty() && spareRegions > 0 && dice.chance(0.2)) {
          spareRegions--;
          region = Place.region();
          redex.regions().add(region);
        }
        region.children.add(generalise(top));
      }
    }
    return redex;
  }

  private boolean related(Kinship kinship, Place a, Place b) {
    return !a.equals(b)
        && switch (kinship) {
          case PARENT_AND_CHILD -> a.children.contains(b) || b.children.contains(a);
          case SIBLINGS -> parents.computeIfAbsent(a, source::parentOf).children.contains(b);
          case LINKED -> !Collections.disjoint(a.ports, b.ports);
          case LINKED_TWICE -> a.ports.stream().distinct().filter(b.ports::contains).count() > 1;
          case SAME_KIND -> a.kind.equals(b.kind);
          case SAME_FAMILY -> !a.arguments.isEmpty() && a.kind.equals(b.kind);
          case STRANGERS -> true;
        };
  }

  /** No region may land inside a matched node, so whatever lies between two chosen nodes joins. */
  private void addIfSmall(Place node) {
    Set<Place> ends = new LinkedHashSet<>(chosen);
    ends.add(node);
    Set<Place> filled =
        new LinkedHashSet<>(
            source.places(
                place ->
                    ends.stream().anyMatch(place::encloses)
                        && ends.stream().anyMatch(end -> end.encloses(place))));
    if (filled.size() <= MAX_NODES && topsByParent(filled).size() <= MAX_REGIONS) {
      chosen = filled;
    }
  }

  private Map<Place, List<Place>> topsByParent(Set<Place> nodes) {
    Map<Place, List<Place>> tops = new LinkedHashMap<>();
    for (Place node : nodes) {
      Place parent = source.parentOf(node);
      if (!nodes.contains(parent)) {
        tops.computeIfAbsent(parent, key -> new ArrayList<>()).add(node);
      }
    }
    return tops;
  }

  private Place generalise(Place original) {
    Place node = new Place(original.kind);
    original.arguments.forEach(argument -> node.arguments.add(valueFor(argument)));
    original.ports.forEach(link -> node.ports.add(linkFor(link)));
    boolean full = original.sites.isEmpty() && chosen.containsAll(original.children);
    if (!node.kind.atomic() && (!full || dice.chance(SITE_THOUGH_FULL))) {
      node.sites.add(sites++);
    }
    original.children.stream()
        .filter(chosen::contains)
        .forEach(child -> node.children.add(generalise(child)));
    return node;
  }

  /** The source may be a reactum, whose variables mean nothing outside its own rule. */
  private String valueFor(String argument) {
    return argument.matches("\\d+") ? argument : "" + dice.between(0, RandomState.MAX_VALUE);
  }

  private Link linkFor(Link original) {
    Link known = links.get(original);
    if (known != null) {
      return !known.closed() && dice.chance(SECOND_NAME_FOR_LINK) ? newLink(false) : known;
    }
    boolean whole = chosen.containsAll(source.places(place -> place.ports.contains(original)));
    Link link = newLink(original.closed() && whole && dice.chance(KEEP_EDGE_CLOSED));
    links.put(original, link);
    return link;
  }

  private Link newLink(boolean closed) {
    return new Link((closed ? "e" : "x") + names++, closed);
  }
}
