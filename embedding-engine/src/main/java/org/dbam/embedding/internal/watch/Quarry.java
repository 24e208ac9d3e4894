package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.watch.Motif.Field;

/** A motif as one member has compiled it, which knows what its matches depend on. */
final class Quarry {

  private final int number;
  private final Motif motif;
  private final Field[] fields;
  private final Pattern pattern;
  private final Shape shape;
  private final int families;

  Quarry(int number, Motif motif, Labels labels) {
    this.number = number;
    this.motif = motif;
    fields = motif.fields().toArray(Field[]::new);
    IntSet singled = new IntOpenHashSet();
    for (Field field : fields) {
      if (field.argument() != Field.PLACE) {
        singled.add(field.node());
      }
    }
    pattern = Pattern.of(motif.bigraph(), new IntOpenHashSet(motif.open()), singled, labels);
    shape = pattern.shape();
    families = labels.signature().size();
  }

  int number() {
    return number;
  }

  int fields() {
    return fields.length;
  }

  Motif motif() {
    return motif;
  }

  Pattern pattern() {
    return pattern;
  }

  Reach reach() {
    long tops = IntStream.range(0, shape.nodes()).filter(node -> shape.parent(node) < 0).count();
    if (tops > 1 || mostPortsOfAnEdge() > 0) {
      return Reach.STATE;
    }
    return shape.nodes() == 1 && !readsContent(0) && !readsLinks(0) ? Reach.NODE : Reach.SUBTREE;
  }

  /** Says whether it matters which arguments the image of a node has. */
  boolean readsArguments(int node) {
    return !motif.open().contains(node)
        || motif.fields().stream().anyMatch(it -> it.node() == node && it.argument() >= 0);
  }

  /** Says whether it matters where the image of a node is. */
  boolean readsParent(int node) {
    int parent = shape.parent(node);
    return parent >= 0
        || shape.regions() > 1
        || shape.children(parent).length > 1
        || motif.fields().contains(new Field(node, Field.PLACE));
  }

  /** Says whether it matters which links the image of a node is on. */
  boolean readsLinks(int node) {
    return IntStream.of(shape.ports(node))
        .anyMatch(link -> shape.isClosed(link) || shape.points(link).length > 1);
  }

  /** Says whether it matters how many children the image of a node has. */
  boolean readsContent(int node) {
    return shape.degree(node) != NONE;
  }

  /** Says whether another region could come to lie in the site of a node, which spoils a match. */
  boolean readsDescendants(int node) {
    return shape.regions() > 1
        && !readsContent(node)
        && !motif.bigraph().control(node).family().atomic();
  }

  /** Says of each family whether it has a node that passes a test. */
  boolean[] families(IntPredicate test) {
    boolean[] passing = new boolean[families];
    IntStream.range(0, shape.nodes())
        .filter(test)
        .forEach(node -> passing[shape.family(node)] = true);
    return passing;
  }

  boolean any(IntPredicate test) {
    return IntStream.range(0, shape.nodes()).anyMatch(test);
  }

  /** Returns the number of ports of the largest closed edge, or 0 if there is none. */
  int mostPortsOfAnEdge() {
    return IntStream.range(0, shape.links())
        .filter(shape::isClosed)
        .map(link -> shape.points(link).length)
        .max()
        .orElse(0);
  }

  /** Describes a match on some nodes, given the parent to be read for the first. */
  Match read(Store store, int[] nodes, int place, long ways) {
    Value[] values = newValues();
    for (int at = 0; at < values.length; at++) {
      int node = nodes[fields[at].node()];
      values[at] =
          switch (fields[at].argument()) {
            case Field.IDENTITY -> new Value.Int(store.identity(node));
            case Field.PLACE -> new Value.Int(store.identity(place));
            default ->
                store.labels().control(store.label(node)).arguments().get(fields[at].argument());
          };
    }
    return new Match(number, store.identities(nodes), values, ways);
  }

  Value[] newValues() {
    return fields.length == 0 ? Match.NO_VALUES : new Value[fields.length];
  }

  /** Names its controls, for a message. */
  @Override
  public String toString() {
    return String.join(
        ", ",
        IntStream.range(0, shape.nodes())
            .mapToObj(node -> motif.bigraph().control(node).family().name())
            .toList());
  }
}
