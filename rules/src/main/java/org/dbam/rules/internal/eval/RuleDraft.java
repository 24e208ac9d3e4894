package org.dbam.rules.internal.eval;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dbam.core.Bigraph;
import org.dbam.core.Condition;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;

/**
 * A rule that has been checked in all but its weight. What a weight must be, and whether it is
 * looked at, depends on the kind of the model, which the text reveals only after its declarations.
 */
final class RuleDraft {
  private final Declaration.Reaction declaration;
  private final Rule.Builder builder;
  private final Rule unweighted;
  private final DoubleSupplier weight;

  /** Makes a rule, given how to evaluate its terms and its weight. */
  RuleDraft(
      Declaration.Reaction declaration,
      List<Value> arguments,
      Function<List<Step>, Bigraph> terms,
      ToDoubleFunction<Expression> weights) {
    this.declaration = declaration;
    Name name = declaration.head().name();
    Bigraph redex = terms.apply(declaration.redex());
    Bigraph reactum = terms.apply(declaration.reactum());
    Rule.Builder rule =
        SourceError.at(name.position(), () -> Rule.builder(name.text(), redex, reactum));
    Declaration.SiteMap map = declaration.map();
    if (map != null) {
      int[] sites = map.redexSites().stream().mapToInt(Integer::intValue).toArray();
      SourceError.at(map.position(), () -> rule.instantiation(sites));
    }
    for (Declaration.Proviso proviso : declaration.conditions()) {
      rule.addCondition(
          new Condition(terms.apply(proviso.pattern()), proviso.scope(), proviso.negated()));
    }
    builder = rule.arguments(arguments);
    unweighted = SourceError.at(name.position(), rule::build);
    weight = weigh(declaration, weights);
  }

  /** Computes the weight in the present scope, and holds back any error until it is asked for. */
  private static DoubleSupplier weigh(
      Declaration.Reaction declaration, ToDoubleFunction<Expression> weights) {
    Expression expression = declaration.weight();
    if (expression == null) {
      return () -> {
        Name name = declaration.head().name();
        throw new SourceError(
            name.position(), name + " needs a weight, as in -[1]->; only a brs does without");
      };
    }
    try {
      double value = weights.applyAsDouble(expression);
      return () -> value;
    } catch (SourceError error) {
      return () -> {
        throw error;
      };
    }
  }

  Rule finish(Model.Kind kind) {
    if (kind == Model.Kind.BRS) {
      return unweighted;
    }
    double value = weight.getAsDouble();
    int position = Objects.requireNonNull(declaration.weight()).position();
    if (kind == Model.Kind.SBRS && value <= 0) {
      throw new SourceError(
          position, "a rate must be positive, and this one is " + new Value.Real(value));
    }
    return SourceError.at(position, () -> builder.weight(value)).build();
  }
}
