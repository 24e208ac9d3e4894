package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.guest.Guest;

/**
 * The spanning trees of all guests, with their vertices sorted by what concerns them, so that a
 * change to a node visits only the vertices of its own family. Every member makes the same forest.
 */
public final class Forest {
  private final List<Tree> trees = new ArrayList<>();
  private final int[][] pinnedTrees;
  private final Vertex[] vertices;
  private final Residents[] ofFamily;
  private final Residents ofRegion;
  private final Residents ofLink;
  private final int degreeCap;
  private final boolean[] complete;
  private final boolean[] tight;

  /**
   * The vertices that can be placed on one sort of entity.
   *
   * @param cells how many cells they take
   * @param fixed whether any is a landmark, or lies below one
   * @param sealed those that ask for an exact degree
   * @param children those that add up at the entity's parent
   * @param points those that add up at its links
   * @param parents the branches through which they take an offer from its parent
   * @param linkReaders those that take offers from its links
   * @param pinned those that add up in its process
   */
  record Residents(
      int cells,
      boolean fixed,
      Vertex[] all,
      Vertex[] sealed,
      Vertex[] children,
      Vertex[] points,
      Vertex[] parents,
      Vertex[] linkReaders,
      Vertex[] pinned) {

    static Residents of(Stream<Vertex> vertices) {
      Vertex[] all = vertices.toArray(Vertex[]::new);
      int cells = 0;
      List<Vertex> branches = new ArrayList<>();
      for (Vertex vertex : all) {
        vertex.cell = cells;
        cells += vertex.cells();
        Collections.addAll(branches, vertex.branches);
      }
      return new Residents(
          cells,
          Arrays.stream(all).anyMatch(vertex -> vertex.fixed),
          all,
          select(all, vertex -> vertex.degree != NONE),
          select(all, vertex -> vertex.joint == Joint.CHILD),
          select(all, vertex -> vertex.joint == Joint.POINT),
          select(branches.toArray(new Vertex[0]), branch -> branch.joint == Joint.PARENT),
          select(all, vertex -> hasBranch(vertex, Joint.PORT)),
          select(all, vertex -> vertex.joint == Joint.PIN));
    }

    private static boolean hasBranch(Vertex vertex, Joint joint) {
      return Arrays.stream(vertex.branches).anyMatch(branch -> branch.joint == joint);
    }

    private static Vertex[] select(Vertex[] vertices, Predicate<Vertex> test) {
      return Arrays.stream(vertices).filter(test).toArray(Vertex[]::new);
    }
  }

  /**
   * Spans some guests.
   *
   * @param restless the families that rules change, which is only a hint
   * @param commons the families whose nodes all start in one place, and are likely to stay there
   * @param anchors the nodes of a guest to which a draw may be pinned. Each gets one more tree,
   *     rooted at it.
   */
  public Forest(
      List<Guest> guests,
      List<Family> signature,
      IntSet restless,
      IntSet commons,
      Function<Guest, int[]> anchors) {

    List<Vertex> made = new ArrayList<>();
    List<SpanningTree> spans =
        guests.stream()
            .map(guest -> new SpanningTree(guest.shape(), restless::contains, commons::contains))
            .toList();
    complete = new boolean[guests.size()];
    tight = new boolean[guests.size()];
    for (Guest guest : guests) {
      SpanningTree span = spans.get(guest.index());
      plant(guest, span, NONE, made);
      complete[guest.index()] = span.isComplete();
      tight[guest.index()] = span.isComplete() && trees.get(guest.index()).isUnambiguous();
    }
    pinnedTrees = new int[guests.size()][];
    for (Guest guest : guests) {
      pinnedTrees[guest.index()] =
          Arrays.stream(anchors.apply(guest))
              .map(node -> plant(guest, spans.get(guest.index()), node, made))
              .toArray();
    }

    vertices = made.toArray(Vertex[]::new);
    for (Vertex vertex : vertices) {
      vertex.restless = restless.contains(vertex.family);
      vertex.receptive =
          vertex.sort == Sort.PLACE
              || (vertex.sort == Sort.NODE && !signature.get(vertex.family).atomic());
    }
    for (Vertex vertex : vertices) {
      if (vertex.above == vertex) {
        Landmarks.choose(vertex);
      }
    }
    List<Vertex> places = made.stream().filter(vertex -> vertex.sort == Sort.PLACE).toList();
    ofRegion = Residents.of(places.stream());
    ofLink = Residents.of(made.stream().filter(vertex -> vertex.sort == Sort.LINK));
    ofFamily = new Residents[signature.size()];
    // Places come first, so that they have the same cells on every node as on a region.
    Arrays.setAll(
        ofFamily,
        family ->
            Residents.of(
                Stream.concat(
                    signature.get(family).atomic() ? Stream.of() : places.stream(),
                    made.stream().filter(vertex -> vertex.family == family))));
    degreeCap = made.stream().mapToInt(vertex -> vertex.degree + 1).max().orElse(0);
  }

  /** Returns the number of vertices. */
  public int size() {
    return vertices.length;
  }

  Vertex vertex(int number) {
    return vertices[number];
  }

  /** Returns the number of guests, whose own trees have their indices as numbers. */
  int guests() {
    return pinnedTrees.length;
  }

  /** Says whether a guest's candidates embed it, each in its own way, if its regions lie apart. */
  boolean isTight(int guest) {
    return tight[guest];
  }

  /** Says whether a guest's tree leaves out no join, unless in the place of the commons. */
  boolean isComplete(int guest) {
    return complete[guest];
  }

  /** Returns the most cells that an entity can have. */
  int mostCells() {
    return Arrays.stream(vertices).mapToInt(Vertex::cells).sum();
  }

  List<Tree> trees() {
    return trees;
  }

  int[] pinnedTrees(int guest) {
    return pinnedTrees[guest];
  }

  /** Returns a degree from which on no vertex tells degrees apart. */
  int degreeCap() {
    return degreeCap;
  }

  Residents ofFamily(int family) {
    return ofFamily[family];
  }

  /** Returns the residents of a labelled node, a region or a link. */
  Residents on(Store store, int entity) {
    if (store.isLabelled(entity)) {
      return ofFamily[store.family(entity)];
    }
    return store.kind(entity) == Kind.REGION ? ofRegion : ofLink;
  }

  private int plant(Guest guest, SpanningTree span, int pinned, List<Vertex> made) {
    trees.add(new TreeBuilder(guest, made).build(trees.size(), span.rooted(pinned)));
    return trees.size() - 1;
  }
}
