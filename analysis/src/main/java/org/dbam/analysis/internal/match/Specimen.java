package org.dbam.analysis.internal.match;

import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Form;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.analysis.internal.state.Workbench;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.internal.store.Labels;

/**
 * One state after another, laid out for one thread to search: on a slate, with its {@link Twins}
 * found, and with the {@link Census} that searches are planned by.
 */
public final class Specimen {
  private final Labels labels;
  private final Codebook codebook;
  private final Census census;
  private final Workbench workbench;
  private final Twins twins;

  /** Prepares for the states of a model. It has none until one is loaded. */
  public Specimen(Model model, Codebook codebook) {
    this.codebook = codebook;
    labels = new Labels(model.signature());
    census = new Census(model.initial(), labels);
    workbench = newWorkbench();
    twins = new Twins(workbench.slate());
  }

  /**
   * Returns another workbench with the same labels, on which a copy of the state may be changed.
   */
  public Workbench newWorkbench() {
    return new Workbench(labels, codebook);
  }

  /** Replaces the state by that of a form. */
  public void load(Form state) {
    workbench.load(state);
    twins.scan();
  }

  /** Replaces the state, as {@link Workbench#load(Bigraph)} does. */
  public void load(Bigraph state) {
    workbench.load(state);
    twins.scan();
  }

  /** Returns the workbench that has the state, which is for reading only. */
  public Workbench workbench() {
    return workbench;
  }

  /** Returns the slate of that workbench, which is always the same one. */
  public Slate slate() {
    return workbench.slate();
  }

  /** Returns what knows the twins of whichever state is loaded. */
  public Twins twins() {
    return twins;
  }

  /** Returns the census of the model's initial state. */
  public Census census() {
    return census;
  }
}
