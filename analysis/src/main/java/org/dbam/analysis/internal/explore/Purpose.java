package org.dbam.analysis.internal.explore;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.core.Predicate;

/** What an exploration is for. */
public enum Purpose {
  /** Every transition, and the predicates of each state. */
  SPACE,
  /** Just the transitions that a run can take, which leaves out those of weight 0. */
  RUNS;

  List<Predicate> predicates(Model model) {
    return this == SPACE ? model.predicates() : List.of();
  }
}
