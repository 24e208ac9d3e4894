package org.dbam.analysis.internal.monitor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.Finding;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.query.Row;
import org.dbam.analysis.internal.query.Situation;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Motif;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches behind a violation, in the state that it happened in: those that the
 * quantifiers around it had bound, and those whose presence made a formula false.
 */
final class Blame {
  /** An {@code exists} fails for every match, and the first few stand for the rest. */
  private static final int MOST_CAUSES = 8;

  private final List<Motif> motifs;
  private final Situation situation;
  private final Map<Long, Finding.Culprit> nodes = new LinkedHashMap<>();
  private final Map<String, Value> values = new LinkedHashMap<>();

  Blame(List<Motif> motifs, Situation situation) {
    this.motifs = motifs;
    this.situation = situation;
  }

  Finding.Violation explain(Claim.Broken breach, long step, double time) {
    for (Claim.Cause cause : breach.causes().stream().limit(MOST_CAUSES).toList()) {
      follow(cause.scope().trail());
      Formula formula = cause.formula();
      if (formula != null) {
        explain(formula, false, cause.scope().bindings());
      }
    }
    return new Finding.Violation(step, time, List.copyOf(nodes.values()), values);
  }

  private void follow(Scope.@Nullable Trail trail) {
    if (trail != null) {
      follow(trail.outer());
      note(trail.selection(), trail.match().nodes(), trail.match().values());
    }
  }

  /** Notes why a formula has the truth that it has. */
  private void explain(Formula formula, boolean truth, Bindings bindings) {
    for (Formula ground : situation.grounds(formula, truth, bindings)) {
      if (ground instanceof Formula.Exists exists) {
        witness(exists, bindings);
      } else if (ground instanceof Formula.Comparison comparison) {
        explain(comparison.left(), comparison.right());
      }
    }
  }

  /** A count that is compared with 0 says whether there is a match. */
  private void explain(Term left, Term right) {
    if (left instanceof Term.Sum sum
        && sum.selection().isBare()
        && right instanceof Term.Constant constant
        && constant.value().equals(new Value.Int(0))) {
      note(sum.selection(), situation.example(sum.selection()), new Value[0]);
    }
  }

  private void witness(Formula.Exists exists, Bindings bindings) {
    Selection selection = exists.selection();
    if (selection.isBare()) {
      note(selection, situation.example(selection), new Value[0]);
      explain(exists.body(), true, bindings);
      return;
    }
    for (Row row : situation.matches(selection, bindings).rows()) {
      Bindings bound = bindings.with(selection, row::field);
      if (situation.holds(exists.body(), bound)) {
        note(selection, row.match().nodes(), row.match().values());
        explain(exists.body(), true, bound);
        return;
      }
    }
  }

  private void note(Selection selection, long[] identities, Value[] fields) {
    Motif motif = motifs.get(selection.motif());
    @Nullable String[] names = new String[identities.length];
    for (Selection.Binding binding : selection.bindings()) {
      Motif.Field field = motif.fields().get(binding.field());
      if (field.argument() == Motif.Field.IDENTITY) {
        names[field.node()] = binding.name();
      } else if (!binding.name().equals(Selection.Binding.UNNAMED)) {
        values.putIfAbsent(binding.name(), fields[binding.field()]);
      }
    }
    for (int node = 0; node < identities.length; node++) {
      String control = motif.bigraph().control(node).family().name();
      nodes.merge(
          identities[node],
          new Finding.Culprit(names[node], control, identities[node]),
          (known, again) -> known.name() == null ? again : known);
    }
  }
}
