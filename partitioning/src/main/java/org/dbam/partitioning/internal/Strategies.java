package org.dbam.partitioning.internal;

import java.util.List;
import java.util.Set;
import org.dbam.partitioning.PartitionStrategy;

/** The strategies that are built in. */
public final class Strategies {
  /** The default. */
  public static final PartitionStrategy SUBTREE = new SubtreeStrategy();

  /** All of them, as they are before they are configured. */
  public static final List<PartitionStrategy> BUILT_IN =
      List.of(
          SUBTREE,
          new HashStrategy(),
          new SubjectsStrategy(Set.of()),
          new MinCutStrategy(Set.of()));

  private Strategies() {}
}
