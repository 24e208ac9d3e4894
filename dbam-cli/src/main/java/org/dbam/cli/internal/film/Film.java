package org.dbam.cli.internal.film;

import java.util.List;

/**
 * The latest events of a run, with no gap between them.
 *
 * @param end the state that they lead to
 * @param events how many the run has had, instantaneous reactions included
 */
public record Film(List<Shot> shots, Still end, long events) {
  /**
   * One event, between the states before and after it.
   *
   * @param step the number of the step that it begins or settles, which is 0 in the initial state
   */
  public record Shot(Event event, long step, boolean instantaneous, Still before, Still after) {}
}
