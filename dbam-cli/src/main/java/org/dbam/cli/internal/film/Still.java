package org.dbam.cli.internal.film;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.reaction.Replay;

/** A state, with the identity of each of its nodes. */
public record Still(Bigraph state, List<Long> identities) {
  static Still of(Replay replay) {
    return new Still(replay.state(), replay.identities());
  }
}
