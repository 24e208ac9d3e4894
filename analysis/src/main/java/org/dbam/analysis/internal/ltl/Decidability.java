package org.dbam.analysis.internal.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.analysis.internal.logic.Window;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.internal.SourceError;

/**
 * Refuses what a state space cannot tell, since it has no identities and no clock but its steps.
 */
public final class Decidability {
  private final Specification specification;
  private final String property;
  private final Traits traits = new Traits();

  /** The variables in scope that name nodes. */
  private final List<Selection.Binding> nodes = new ArrayList<>();

  private Decidability(Specification specification, String property) {
    this.specification = specification;
    this.property = property;
  }

  /** Throws a located error for the first construct that cannot be decided on every run. */
  public static void demand(Specification specification) {
    for (Specification.Property property : specification.properties()) {
      new Decidability(specification, property.name()).examine(property.formula());
    }
  }

  private void examine(Formula formula) {
    if (!traits.isTemporal(formula)) {
      return;
    }
    if (formula instanceof Formula.Not not) {
      examine(not.operand());
    } else if (formula instanceof Formula.And and) {
      examine(and.left());
      examine(and.right());
    } else if (formula instanceof Formula.Or or) {
      examine(or.left());
      examine(or.right());
    } else if (formula instanceof Formula.Exists exists) {
      examineQuantifier(exists);
    } else if (formula instanceof Formula.Comparison comparison) {
      examine(comparison.left());
      examine(comparison.right());
    } else if (formula instanceof Formula.Next next) {
      examineOperator(next.position(), next.window(), formula);
      examine(next.operand());
    } else if (formula instanceof Formula.Until until) {
      examineOperator(until.position(), until.window(), formula);
      examine(until.left());
      examine(until.right());
    }
  }

  private void examine(Term term) {
    if (term instanceof Term.Later later) {
      refuseNodes(later.position(), traits.free(later));
    } else if (term instanceof Term.Calculation calculation && traits.isTemporal(term)) {
      examine(calculation.left());
      if (!calculation.operation().operator().isUnary()) {
        examine(calculation.right());
      }
    }
  }

  private void examineQuantifier(Formula.Exists exists) {
    Selection selection = exists.selection();
    if (exists.fresh()) {
      throw refusal(
          selection.position(),
          "'forall new' and 'exists new' tell matches apart by the identities of their nodes,"
              + " which a state space does not keep");
    }
    List<Motif.Field> fields = specification.motifs().get(selection.motif()).fields();
    int outer = nodes.size();
    for (Selection.Binding binding : selection.bindings()) {
      if (fields.get(binding.field()).argument() == Motif.Field.IDENTITY) {
        nodes.add(binding);
      }
    }
    examine(exists.body());
    nodes.subList(outer, nodes.size()).clear();
  }

  private void examineOperator(int position, Window window, Formula formula) {
    if (specification.model().kind() == Model.Kind.SBRS && (window.from() > 0 || window.ends())) {
      throw refusal(
          position, "a time bound in an sbrs is in model time, which a state space does not keep");
    }
    if (Math.rint(window.from()) != window.from() || Math.rint(window.to()) != window.to()) {
      throw refusal(
          position, "a time bound is fractional, and a state space counts whole reactions");
    }
    refuseNodes(position, traits.free(formula));
  }

  private void refuseNodes(int position, BitSet carried) {
    for (Selection.Binding node : nodes) {
      if (carried.get(node.variable())) {
        throw refusal(
            position,
            "the node variable %s crosses a temporal operator, and a state space keeps no identities"
                .formatted(node.name()));
      }
    }
  }

  private RuntimeException refusal(int position, String cause) {
    String reason =
        "the property %s cannot be decided on every run: %s. It can on one run, by sim --watch or check --trace"
            .formatted(property, cause);
    return specification.locator().apply(new SourceError(position, reason));
  }
}
