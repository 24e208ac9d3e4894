package org.dbam.analysis.internal.explore;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Form;

/**
 * The states that have been reached, by their forms. Each thread looks up its own results, which
 * leaves to the {@link Ledger}, where threads take turns, only the giving of numbers.
 */
final class Atlas {
  private final Codebook codebook;
  private final ConcurrentMap<Form, State> states = new ConcurrentHashMap<>();

  Atlas(Codebook codebook) {
    this.codebook = codebook;
  }

  Codebook codebook() {
    return codebook;
  }

  /** Returns the one state of a form. */
  State state(Form form) {
    State known = states.get(form);
    if (known != null) {
      return known;
    }
    State fresh = new State(form, codebook);
    known = states.putIfAbsent(form, fresh);
    return known != null ? known : fresh;
  }
}
