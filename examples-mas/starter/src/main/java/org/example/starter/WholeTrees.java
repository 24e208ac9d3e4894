package org.example.starter;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;

/**
 * {@code whole} or {@code whole:Ctrl,Ctrl}: never splits a top-level tree, and deals the largest
 * first to the member with the fewest nodes. The nodes of those controls are agents.
 */
public final class WholeTrees implements PartitionStrategy {
  private final List<String> agents;

  /** Makes the instance that {@code ServiceLoader} finds, which has no agents. */
  public WholeTrees() {
    this(List.of());
  }

  private WholeTrees(List<String> agents) {
    this.agents = agents;
  }

  @Override
  public String name() {
    return "whole";
  }

  @Override
  public PartitionStrategy configure(String argument, Model model) {
    List<String> names = argument.isEmpty() ? List.of() : List.of(argument.split(",", -1));
    for (String name : names) {
      if (model.signature().stream().noneMatch(family -> family.name().equals(name))) {
        throw new IllegalArgumentException("the model has no control '" + name + "'");
      }
    }
    return new WholeTrees(names);
  }

  @Override
  public boolean heads(Family family) {
    return agents.contains(family.name());
  }

  @Override
  public int[] spread(Bigraph initial, int members) {
    int[] roots = new int[initial.nodes()];
    int[] sizes = new int[initial.nodes()];
    // A parent comes before its children, and a region is a negative number.
    for (int node = 0; node < roots.length; node++) {
      int parent = initial.parent(node);
      roots[node] = parent < 0 ? node : roots[parent];
      sizes[roots[node]]++;
    }
    List<Integer> largestFirst =
        IntStream.of(roots)
            .distinct()
            .boxed()
            .sorted(Comparator.comparingInt(root -> -sizes[root]))
            .toList();

    int[] hosts = new int[roots.length];
    int[] loads = new int[members];
    for (int root : largestFirst) {
      hosts[root] = emptiest(loads);
      loads[hosts[root]] += sizes[root];
    }
    return IntStream.of(roots).map(root -> hosts[root]).toArray();
  }

  private static int emptiest(int[] loads) {
    int best = 0;
    for (int member = 1; member < loads.length; member++) {
      if (loads[member] < loads[best]) {
        best = member;
      }
    }
    return best;
  }
}
