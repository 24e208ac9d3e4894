package org.dbam.analysis.internal.explore;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.dbam.analysis.internal.explore.Expansion.Branching;
import org.dbam.analysis.internal.match.Predicates;
import org.dbam.analysis.internal.match.Specimen;
import org.dbam.analysis.internal.rewrite.Matcher;
import org.dbam.analysis.internal.rewrite.Move;
import org.dbam.analysis.internal.rewrite.Rulebook;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.analysis.internal.state.Workbench;
import org.dbam.core.Model;
import org.dbam.reaction.internal.exact.Beginning;

/**
 * Finds the predicates and the successors of states, on one thread. A state is searched on one
 * slate, and each match is fired on a fresh copy of it.
 */
final class Expander implements Matcher.Receiver {
  private final Model model;
  private final Atlas atlas;
  private final BooleanSupplier unwanted;
  private final Specimen source;
  private final Workbench target;
  private final Predicates predicates;
  private final Rulebook rules;
  private final Tally tally;

  /** Whether work may be given up, which that on the initial state may not. */
  private boolean expanding;

  /** Compiles a model, to look for successors until they are unwanted. */
  Expander(Model model, Purpose purpose, Atlas atlas, BooleanSupplier unwanted) {
    this.model = model;
    this.atlas = atlas;
    this.unwanted = unwanted;
    source = new Specimen(model, atlas.codebook());
    target = source.newWorkbench();
    predicates = new Predicates(purpose.predicates(model), source);
    rules = new Rulebook(model, source, this::checkpoint);
    tally = new Tally(model, purpose);
  }

  /** Returns state 0. It settles by the ages of its nodes, as at the start of a run. */
  State initial() {
    target.load(model.initial());
    if (!rules.isSettled(target.slate())) {
      target.load(Beginning.settled(model).state());
    }
    return atlas.state(target.form());
  }

  /** Expands a state. Its predicates are found even if its successors are no longer wanted. */
  Expansion expand(int number, State state) {
    expanding = true;
    source.load(state.form());
    int[] holding = predicates.holding();
    if (unwanted.getAsBoolean()) {
      return new Expansion(holding, new Expansion.Abandoned());
    }
    try {
      return new Expansion(holding, new Expansion.Expanded(choices(number)));
    } catch (CancellationException e) {
      return new Expansion(holding, new Expansion.Abandoned());
    } catch (RuntimeException e) {
      return new Expansion(holding, new Expansion.Failed(e));
    }
  }

  @Override
  public void accept(Move move, int[] nodes, int[] links, double occurrences) {
    checkpoint();
    Slate slate = target.slate();
    slate.copyFrom(source.slate());
    move.fire(slate, nodes, links);
    rules.settle(slate);
    tally.add(move.rule(), occurrences, atlas.state(target.form()));
  }

  private List<Branching> choices(int number) {
    tally.clear();
    rules.list(this);
    return tally.choices(number);
  }

  private void checkpoint() {
    if (expanding && unwanted.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
