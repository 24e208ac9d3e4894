package org.dbam.analysis.internal.explore;

import java.util.function.Supplier;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Form;
import org.dbam.core.Bigraph;

/** A state that some thread has reached. There is one such object for each, in an {@link Atlas}. */
final class State implements Supplier<Bigraph> {
  /** The number of a state that the {@link Ledger} has not come to. */
  static final int UNNUMBERED = -1;

  private final Form form;
  private final Codebook codebook;

  /** Only the ledger reads and writes this. */
  int number = UNNUMBERED;

  State(Form form, Codebook codebook) {
    this.form = form;
    this.codebook = codebook;
  }

  Form form() {
    return form;
  }

  /** Unpacks the state. */
  @Override
  public Bigraph get() {
    return codebook.state(form);
  }
}
