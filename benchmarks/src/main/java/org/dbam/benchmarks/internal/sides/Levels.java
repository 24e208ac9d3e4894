package org.dbam.benchmarks.internal.sides;

import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.Explorer;
import org.dbam.analysis.Transition;
import org.dbam.analysis.TransitionSystem;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.core.Model;

/**
 * The extent of a state space after each level of a breadth-first search. Two such searches may
 * order a level differently, but they agree at its end, so this shows whether another tool has
 * built the same space even if it stopped early.
 *
 * @param whole whether the last extent is that of the whole space
 */
record Levels(List<Extent> extents, boolean whole) {
  static Levels of(Model model) {
    return of(Explorer.of(model).maxStates(Exploration.MOST_STATES).explore());
  }

  static Levels of(TransitionSystem space) {
    List<Extent> extents = new ArrayList<>(List.of(new Extent(1, 0)));
    int known = 1;
    int levelEnd = 1;
    long transitions = 0;
    for (int state = 0; state < space.expanded(); state++) {
      for (Transition transition : space.transitionsFrom(state)) {
        known = Math.max(known, transition.target() + 1);
        transitions++;
      }
      if (state + 1 == levelEnd) {
        extents.add(new Extent(known, transitions));
        levelEnd = known;
      }
    }
    return new Levels(extents, space.isComplete());
  }

  /**
   * Checks what a program has built.
   *
   * @param capped whether it stopped at a limit
   * @throws MeasurementException if a search of this space could not have come to that
   */
  void check(String program, Extent built, boolean capped) {
    Extent last = extents.get(extents.size() - 1);
    if (!(capped ? passesThrough(built) : whole && built.equals(last))) {
      throw new MeasurementException(
          "%s built %s, which %s D-BAM's %s"
              .formatted(program, built, capped ? "do not begin" : "are not", last));
    }
  }

  private boolean passesThrough(Extent built) {
    for (int level = 1; level < extents.size(); level++) {
      if (covers(built, extents.get(level - 1)) && covers(extents.get(level), built)) {
        return true;
      }
    }
    return !whole && covers(built, extents.get(extents.size() - 1));
  }

  private static boolean covers(Extent greater, Extent less) {
    return greater.states() >= less.states() && greater.transitions() >= less.transitions();
  }
}
