package org.dbam.analysis.internal.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Part;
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
  private final Traits traits = new Traits();

  /** The variables in scope that name nodes. */
  private final List<Selection.Binding> nodes = new ArrayList<>();

  private Decidability(Specification specification) {
    this.specification = specification;
  }

  /**
   * Throws an error that names each property that cannot be decided on every run, and is located at
   * the construct that is to blame in the first.
   */
  public static void demand(Specification specification) {
    List<String> refused = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    SourceError first = null;
    for (Specification.Property property : specification.properties()) {
      try {
        new Decidability(specification).examine(property.formula());
        rest.add(property.name());
      } catch (SourceError refusal) {
        refused.add(property.name());
        first = first == null ? refusal : first;
      }
    }
    if (first != null) {
      String reason = explain(first.reason(), refused, rest);
      throw specification.locator().apply(SourceError.unabridged(first.position(), reason));
    }
  }

  private static String explain(String cause, List<String> refused, List<String> rest) {
    List<String> others = refused.subList(1, refused.size());
    return "the property %s cannot be decided on every run: %s. %s on one run, by sim --watch or check --trace%s"
        .formatted(
            refused.get(0),
            cause,
            others.isEmpty() ? "It can" : "Nor can " + String.join(", ", others) + ". They can",
            rest.isEmpty() ? "" : ". To check the rest, add --property " + String.join(",", rest));
  }

  private void examine(Part part) {
    if (!traits.isTemporal(part)) {
      return;
    }
    int outer = nodes.size();
    if (part instanceof Formula.Exists exists) {
      enterQuantifier(exists);
    } else if (part instanceof Formula.Next next) {
      examineOperator(next.position(), next.window(), next);
    } else if (part instanceof Formula.Until until) {
      examineOperator(until.position(), until.window(), until);
    } else if (part instanceof Term.Later later) {
      refuseNodes(later.position(), traits.free(later));
    }
    part.operands().forEach(this::examine);
    nodes.subList(outer, nodes.size()).clear();
  }

  private void enterQuantifier(Formula.Exists exists) {
    Selection selection = exists.selection();
    if (exists.fresh()) {
      throw new SourceError(
          selection.position(),
          "'forall new' and 'exists new' tell matches apart by the identities of their nodes,"
              + " which a state space does not keep");
    }
    List<Motif.Field> fields = specification.motifs().get(selection.motif()).fields();
    for (Selection.Binding binding : selection.bindings()) {
      if (fields.get(binding.field()).argument() == Motif.Field.IDENTITY) {
        nodes.add(binding);
      }
    }
  }

  private void examineOperator(int position, Window window, Formula formula) {
    if (specification.model().kind() == Model.Kind.SBRS && (window.from() > 0 || window.ends())) {
      throw new SourceError(
          position, "a time bound in an sbrs is in model time, which a state space does not keep");
    }
    if (Math.rint(window.from()) != window.from() || Math.rint(window.to()) != window.to()) {
      throw new SourceError(
          position, "a time bound is fractional, and a state space counts whole reactions");
    }
    refuseNodes(position, traits.free(formula));
  }

  private void refuseNodes(int position, BitSet carried) {
    for (Selection.Binding node : nodes) {
      if (carried.get(node.variable())) {
        throw new SourceError(
            position,
            "the node variable %s crosses a temporal operator, and a state space keeps no identities"
                .formatted(node.name()));
      }
    }
  }
}
