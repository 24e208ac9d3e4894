package org.dbam.analysis.internal.ltl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Evaluator;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Total;
import org.dbam.analysis.internal.match.Census;
import org.dbam.analysis.internal.match.Selector;
import org.dbam.analysis.internal.match.Twins;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Form;
import org.dbam.analysis.internal.state.Workbench;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.internal.SourceError;

/** Evaluates formulas and terms in one state after another, each of which it unpacks on a slate. */
final class Inspector extends Evaluator {

  private final List<Motif> motifs;
  private final Runnable checkpoint;
  private final Workbench workbench;
  private final Twins twins;
  private final Census census;

  /** For each motif, the selectors that are not in use. Nested quantifiers need one each. */
  private final List<Deque<Selector>> idle = new ArrayList<>();

  /** Whether a quantifier that is under way has named a node, and so told it from its twins. */
  private boolean naming;

  /**
   * Prepares to look at the states of a specification's model.
   *
   * @param checkpoint is run now and then, and may end a search by throwing
   */
  Inspector(Specification specification, Codebook codebook, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    motifs = specification.motifs();
    Labels labels = new Labels(specification.model().signature());
    census = new Census(specification.model().initial(), labels);
    workbench = new Workbench(labels, codebook);
    twins = new Twins(workbench.slate());
    motifs.forEach(motif -> idle.add(new ArrayDeque<>()));
  }

  void load(Form state) {
    workbench.load(state);
    twins.scan();
  }

  /** Starts to list matches. Lists are closed in the opposite order of their starts. */
  Matches matches(Selection selection, Bindings bindings) {
    return new Matches(selection, bindings);
  }

  @Override
  protected boolean exists(Formula.Exists exists, Bindings bindings) {
    try (Matches matches = matches(exists.selection(), bindings)) {
      while (matches.next()) {
        if (holds(exists.body(), matches.bindings())) {
          return true;
        }
      }
      return false;
    }
  }

  @Override
  protected Value sum(Term.Sum sum, Bindings bindings) {
    int position = sum.selection().position();
    Total total = new Total();
    try (Matches matches = matches(sum.selection(), bindings)) {
      while (matches.next()) {
        long occurrences = matches.occurrences();
        if (occurrences > 0 && holds(sum.guard(), matches.bindings())) {
          total.add(Total.summand(value(sum.summand(), matches.bindings()), position), occurrences);
        }
      }
    }
    return total.value(position);
  }

  /** A cursor over the matches that a selection admits, or over enough to stand for them all. */
  final class Matches implements AutoCloseable {
    private final Selection selection;
    private final Bindings outer;
    private final List<Value> keys;
    private final Selector selector;
    private final boolean sampled = !naming;
    private boolean started;
    private Bindings inner;

    private Matches(Selection selection, Bindings outer) {
      this.selection = selection;
      this.outer = outer;
      inner = outer;
      keys = keys(selection, outer);
      Selector spare = idle.get(selection.motif()).poll();
      selector =
          spare != null
              ? spare
              : new Selector(motif(), workbench.slate(), twins, census, checkpoint);
      for (Selection.Binding binding : selection.bindings()) {
        naming |= motif().fields().get(binding.field()).argument() == Motif.Field.IDENTITY;
      }
    }

    /** Moves to the next match, and says whether there is one. */
    boolean next() {
      boolean found = started ? selector.next() : selector.first(sampled);
      started = true;
      while (found && !fitsPins()) {
        found = selector.next();
      }
      if (found) {
        inner = outer.with(selection, selector::field);
      }
      return found;
    }

    /** Returns the outer bindings, with those of the match. */
    Bindings bindings() {
      return inner;
    }

    Motif motif() {
      return motifs.get(selection.motif());
    }

    /** Returns the place on the slate of a node of the motif. */
    int node(int node) {
      return selector.node(node);
    }

    @Override
    public void close() {
      naming = !sampled;
      idle.get(selection.motif()).push(selector);
    }

    private long occurrences() {
      try {
        return selector.occurrences();
      } catch (ArithmeticException e) {
        throw new SourceError(selection.position(), "the count does not fit a 64-bit int");
      }
    }

    private boolean fitsPins() {
      for (int pin = 0; pin < keys.size(); pin++) {
        if (!keys.get(pin).equals(key(selector.field(selection.pins().get(pin).field())))) {
          return false;
        }
      }
      return true;
    }
  }
}
