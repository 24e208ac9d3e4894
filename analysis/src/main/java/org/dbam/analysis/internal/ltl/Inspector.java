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
import org.dbam.analysis.internal.match.MotifCursor;
import org.dbam.analysis.internal.match.Specimen;
import org.dbam.analysis.internal.state.Codebook;
import org.dbam.analysis.internal.state.Form;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.internal.SourceError;

/** Evaluates formulas and terms in one state after another, each of which it unpacks on a slate. */
final class Inspector extends Evaluator {

  private final List<Motif> motifs;
  private final Runnable checkpoint;
  private final Specimen specimen;

  /** For each motif, the cursors that are not in use. Nested quantifiers need one each. */
  private final List<Deque<MotifCursor>> idle = new ArrayList<>();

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
    specimen = new Specimen(specification.model(), codebook);
    motifs.forEach(motif -> idle.add(new ArrayDeque<>()));
  }

  void load(Form state) {
    specimen.load(state);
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
    private final MotifCursor cursor;
    private final boolean sampled = !naming;
    private boolean started;
    private Bindings inner;

    private Matches(Selection selection, Bindings outer) {
      this.selection = selection;
      this.outer = outer;
      inner = outer;
      keys = keys(selection, outer);
      MotifCursor spare = idle.get(selection.motif()).poll();
      cursor = spare != null ? spare : new MotifCursor(motif(), specimen, checkpoint);
      for (Selection.Binding binding : selection.bindings()) {
        naming |= motif().fields().get(binding.field()).argument() == Motif.Field.IDENTITY;
      }
    }

    /** Moves to the next match, and says whether there is one. */
    boolean next() {
      boolean found = started ? cursor.next() : cursor.first(sampled);
      started = true;
      while (found && !fitsPins()) {
        found = cursor.next();
      }
      if (found) {
        inner = outer.with(selection, cursor::field);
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
      return cursor.node(node);
    }

    @Override
    public void close() {
      naming = !sampled;
      idle.get(selection.motif()).push(cursor);
    }

    private long occurrences() {
      try {
        return cursor.occurrences();
      } catch (ArithmeticException e) {
        throw new SourceError(selection.position(), "the count does not fit a 64-bit int");
      }
    }

    private boolean fitsPins() {
      for (int pin = 0; pin < keys.size(); pin++) {
        if (!keys.get(pin).equals(key(cursor.field(selection.pins().get(pin).field())))) {
          return false;
        }
      }
      return true;
    }
  }
}
