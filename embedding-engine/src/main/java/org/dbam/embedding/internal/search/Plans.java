package org.dbam.embedding.internal.search;

import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.jspecify.annotations.Nullable;

/** The plans that find each occurrence of a pattern once, each made when it is first wanted. */
public final class Plans {
  private final Pattern pattern;
  private final boolean ordered;
  private final @Nullable Plan[] byStart;

  public Plans(Pattern pattern) {
    this(pattern, true);
  }

  private Plans(Pattern pattern, boolean ordered) {
    this.pattern = pattern;
    this.ordered = ordered;
    byStart = new Plan[pattern.shape().nodes()];
  }

  /** Returns plans that also find the maps which differ only by a symmetry. */
  public static Plans ofEveryMap(Pattern pattern) {
    return new Plans(pattern, false);
  }

  Shape shape() {
    return pattern.shape();
  }

  public Plan startingAt(int node) {
    Plan plan = byStart[node];
    if (plan == null) {
      plan = new Plan(pattern, node, ordered);
      byStart[node] = plan;
    }
    return plan;
  }
}
