package org.dbam.analysis.internal.logic;

import java.util.List;

/** A part of a property, for whoever has to visit them all and cares about just some kinds. */
public sealed interface Part permits Formula, Term {
  /** Returns the parts that it is made of, each once, in the order in which they are evaluated. */
  default List<Part> operands() {
    return List.of();
  }
}
