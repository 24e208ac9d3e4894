package org.dbam.reaction.internal.watch;

import java.util.List;
import java.util.function.Consumer;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.embedding.internal.watch.Sentry;
import org.dbam.embedding.internal.watch.TooManyMatchesException;
import org.dbam.reaction.MachineException;

/** Follows the matches in a store that has the whole state, on the caller's thread. */
public final class LoneSentry {
  private final Sentry sentry;

  public LoneSentry(Store store, List<Motif> motifs) {
    sentry = Sentry.of(store, motifs);
  }

  /** Hands over what has changed since the last call, or at the first, every match. */
  public void relay(Consumer<List<Match>> taker) {
    try {
      sentry.sweep();
    } catch (TooManyMatchesException e) {
      throw new MachineException(String.valueOf(e.getMessage()), e);
    }
    taker.accept(sentry.changes());
    sentry.changes().clear();
  }
}
