package org.dbam.cli.internal.film;

import java.util.function.Consumer;

/** The events of a run from its start, as far as they are known. */
@FunctionalInterface
public interface Footage {
  /** Hands over each event in order, and says whether the run had no others. */
  boolean play(Consumer<Event> viewer);
}
