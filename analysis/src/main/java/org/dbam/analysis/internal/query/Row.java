package org.dbam.analysis.internal.query;

import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Match;

/** A match, from the state that gains it to the last that has it. It changes only by ending. */
public final class Row extends Source {
  private final Match match;
  int ways;

  Row(Match match) {
    this.match = match;
  }

  public Match match() {
    return match;
  }

  public Value field(int field) {
    return match.values()[field];
  }

  public boolean isOver() {
    return ways == 0;
  }
}
