package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.print.TermPrinter;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.ModelParser;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;

/**
 * Evaluates the parts of an open rule as far as can be done before a match. What is left refers to
 * no declaration, so it can be run on any thread and be printed on its own. Each expression in it
 * is a value, or else a <em>formula</em>, whose variables are open parameters of the rule.
 */
final class Inliner {
  private final Scope scope;
  private final Calculator calculator;
  private final Calls calls;
  private final Limit.Meter steps;
  private final Limit.Meter kept;

  Inliner(Scope scope, Calculator calculator, Limit.Meter steps, Limit.Meter kept) {
    this.scope = scope;
    this.calculator = calculator;
    this.calls = new Calls(scope);
    this.steps = steps;
    this.kept = kept;
  }

  Expression expression(Expression expression) {
    int position = expression.position();
    steps.charge(expression.items().size(), position);
    Folding folding = new Folding();
    for (Expression.Item item : expression.items()) {
      if (item instanceof Expression.Operation operation) {
        folding.apply(operation);
      } else if (item instanceof Expression.Shortcut shortcut) {
        folding.shortcut(shortcut);
      } else {
        List<Expression.Item> operand =
            item instanceof Expression.Variable variable ? expand(variable.name()) : List.of(item);
        kept.charge(operand.size(), position);
        folding.operand(operand);
      }
    }
    Expression folded = new Expression(position, folding.result());
    // Without a variable, a fault that folding has left is certain, and this reports it.
    return folded.variables().isEmpty()
        ? Expression.of(position, calculator.value(folded))
        : folded;
  }

  private List<Expression.Item> expand(Name variable) {
    return scope.find(variable.text()) instanceof Binding.Open open
        ? open.formula().items()
        : List.of(new Expression.Literal(calculator.valueOf(variable)));
  }

  /** Returns a term without references. Each of its ions is an object of its own. */
  List<Step> term(List<Step> term) {
    List<Step> inlined = new ArrayList<>();
    for (Step written : term) {
      for (Step step = written; step != null; step = calls.next(0)) {
        inline(step, inlined);
      }
    }
    return inlined;
  }

  private void inline(Step step, List<Step> inlined) {
    kept.charge(1, step.position());
    if (step instanceof Step.Ion ion) {
      inlined.add(
          new Step.Ion(ion.control(), expressions(ion.arguments()), ion.names(), ion.hasContent()));
    } else if (step instanceof Step.Repeat repeat) {
      inlined.add(new Step.Repeat(repeat.position(), expression(repeat.count()), repeat.product()));
    } else if (step instanceof Step.Reference reference) {
      expand(reference, inlined);
    } else {
      inlined.add(step);
    }
  }

  private void expand(Step.Reference reference, List<Step> inlined) {
    Name name = reference.name();
    Binding binding = scope.resolve(name, "bigraph");
    Arguments arguments = Arguments.ofInlined(expressions(reference.arguments()));
    if (!(binding instanceof Binding.PlainBig plain)) {
      calls.start(name, binding, arguments);
      return;
    }
    // The steps of a plain bigraph were not kept. Those of its text are the ones that read back.
    Bigraph bigraph = plain.members().get(name, arguments);
    kept.charge(TermMachine.size(bigraph), name.position());
    for (Step step : ModelParser.parseTerm(TermPrinter.text(bigraph), name.position())) {
      inline(step, inlined);
    }
  }

  private List<Expression> expressions(List<Expression> expressions) {
    return expressions.stream().map(this::expression).toList();
  }
}
