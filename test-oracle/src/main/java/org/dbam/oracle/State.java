package org.dbam.oracle;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.oracle.Pattern.Occurrence;

/** A state of a run, whose nodes have identities, and whose arguments are ints. */
public final class State {
  private final Bigraph bigraph;
  private final List<Long> identities;
  private final Shape shape;
  private final Map<Pattern, List<Occurrence>> occurrences = new HashMap<>();

  /** Makes a state with an identity for each node, in their order. */
  public State(Bigraph bigraph, List<Long> identities) {
    this.bigraph = bigraph;
    this.identities = List.copyOf(identities);
    shape = new Shape(withoutArguments(bigraph));
  }

  /** Makes a state whose identities mean nothing in any other. */
  public State(Bigraph bigraph) {
    this(bigraph, LongStream.range(0, bigraph.nodes()).boxed().toList());
  }

  /** Returns the state without its identities. */
  public Bigraph bigraph() {
    return bigraph;
  }

  /** Tells whether it has a node with this identity, and a control of this name. */
  public boolean has(long identity, String control) {
    int node = identities.indexOf(identity);
    return node >= 0 && bigraph.control(node).family().name().equals(control);
  }

  /** Makes all controls of a family alike. */
  static Bigraph withoutArguments(Bigraph bigraph) {
    return bigraph.withControls(
        node -> {
          Family family = bigraph.control(node).family();
          return family.with(Collections.nCopies(family.parameters(), 0).toArray());
        });
  }

  Shape shape() {
    return shape;
  }

  long identity(int node) {
    return identities.get(node);
  }

  long argument(int node, int place) {
    return bigraph.control(node).arguments().get(place).asLong();
  }

  List<Occurrence> occurrences(Pattern pattern) {
    return occurrences.computeIfAbsent(pattern, unknown -> unknown.occurrences(this));
  }
}
