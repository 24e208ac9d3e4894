package org.dbam.partitioning.internal;

import java.util.Set;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.mincut.MinCut;

/**
 * Deals out equal shares that few parent and link adjacencies run between, whatever the order of
 * the text. From then on it is {@link SubjectsStrategy} with these subjects, which may be none.
 */
record MinCutStrategy(Set<Family> subjects) implements PartitionStrategy {
  @Override
  public String name() {
    return "min-cut";
  }

  @Override
  public PartitionStrategy configure(String argument, Model model) {
    return argument.isEmpty() ? this : new MinCutStrategy(SubjectsStrategy.named(argument, model));
  }

  @Override
  public boolean heads(Family family) {
    return subjects.contains(family);
  }

  @Override
  public int[] spread(Bigraph initial, int members) {
    return MinCut.spread(initial, subjects, members);
  }
}
