package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.graph.SpanningTree.Branch;
import org.dbam.embedding.internal.graph.Tree.Slot;
import org.dbam.embedding.internal.guest.Guest;
import org.jspecify.annotations.Nullable;

/** Turns the rooted parts of one guest into vertices and slots, folding like siblings together. */
final class TreeBuilder {
  private final Guest guest;
  private final List<Vertex> vertices;
  private final Map<Vertex, Map<Likeness, Vertex>> branchesOf = new HashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private BigInteger orderings = BigInteger.ONE;

  /** All that decides the multiplicity of a branch's atoms. */
  private record Likeness(
      Sort sort, Joint joint, IntSet labels, int degree, Map<Likeness, Integer> below) {
    // Written out, as in Element.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Likeness that
          && sort == that.sort
          && joint == that.joint
          && degree == that.degree
          && labels.equals(that.labels)
          && below.equals(that.below);
    }

    @Override
    public int hashCode() {
      return Objects.hash(sort, joint, labels, degree, below);
    }
  }

  /** Makes a builder that adds its vertices to a list, where their numbers are their places. */
  TreeBuilder(Guest guest, List<Vertex> vertices) {
    this.guest = guest;
    this.vertices = vertices;
  }

  Tree build(int number, List<Branch> parts) {
    Slot[][] roots = unfold(parts, new LinkedHashMap<>(), null);
    for (Slot[] copies : roots) {
      copies[0].vertex().replicated = parts.size() > 1 || copies[0].vertex().joint == Joint.PIN;
    }
    BigDecimal symmetries = new BigDecimal(guest.pattern().symmetry().order());
    double ratio =
        new BigDecimal(orderings).divide(symmetries, MathContext.DECIMAL128).doubleValue();
    return new Tree(number, guest, roots, List.copyOf(slots), orderings.doubleValue(), ratio);
  }

  /** Returns the slots of some siblings, in the order of the vertices that earlier copies made. */
  private Slot[][] unfold(List<Branch> siblings, Map<Likeness, Vertex> made, @Nullable Slot above) {
    Map<Likeness, List<Branch>> alike = new LinkedHashMap<>();
    made.keySet().forEach(likeness -> alike.put(likeness, new ArrayList<>()));
    siblings.forEach(b -> alike.computeIfAbsent(likeness(b), k -> new ArrayList<>()).add(b));
    List<Slot[]> groups = new ArrayList<>();
    alike.forEach(
        (likeness, copies) -> {
          Vertex vertex = made.computeIfAbsent(likeness, unused -> vertex(copies, above));
          for (int copy = 2; vertex.joint.gathers() && copy <= copies.size(); copy++) {
            orderings = orderings.multiply(BigInteger.valueOf(copy));
          }
          groups.add(copies.stream().map(copy -> slot(copy, vertex, above)).toArray(Slot[]::new));
        });
    return groups.toArray(Slot[][]::new);
  }

  private Vertex vertex(List<Branch> copies, @Nullable Slot above) {
    Branch first = copies.get(0);
    Vertex vertex =
        new Vertex(
            vertices.size(),
            guest.index(),
            guest.pattern(),
            first.element(),
            first.joint(),
            copies.size());
    vertex.above = above == null ? vertex : above.vertex();
    vertices.add(vertex);
    return vertex;
  }

  private Slot slot(Branch branch, Vertex vertex, @Nullable Slot above) {
    int index = slots.size();
    int element = branch.element().index();
    Slot bare =
        new Slot(index, above == null ? NONE : above.index(), vertex, element, new Slot[0][]);
    slots.add(bare);
    Map<Likeness, Vertex> made = branchesOf.computeIfAbsent(vertex, v -> new LinkedHashMap<>());
    slots.set(
        index,
        new Slot(index, bare.above(), vertex, element, unfold(branch.branches(), made, bare)));
    vertex.branches = made.values().toArray(Vertex[]::new);
    vertex.height = Arrays.stream(vertex.branches).mapToInt(b -> b.height + 1).max().orElse(0);
    if (vertex.sort == Sort.NODE) {
      vertex.guestNodes.add(element);
    }
    return slots.get(index);
  }

  private Likeness likeness(Branch branch) {
    Element element = branch.element();
    Map<Likeness, Integer> below = new HashMap<>();
    branch.branches().forEach(lower -> below.merge(likeness(lower), 1, Integer::sum));
    IntSet labels =
        element.sort() == Sort.NODE ? guest.pattern().admitted(element.index()) : IntSet.of();
    return new Likeness(
        element.sort(), branch.joint(), labels, Vertex.degree(guest.shape(), element), below);
  }
}
