package org.dbam.rules.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.dbam.core.Control;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.core.internal.Opening;
import org.dbam.core.internal.Openings;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.print.SyntaxPrinter;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes the instances of an open rule, each in time linear in its size. It keeps none of them,
 * since a counter never meets the same one twice. Two of these are equal when their texts are.
 */
final class OpenRule implements Opening {
  private final OpenBody body;
  private final Model.Kind kind;
  private final boolean instantaneous;
  private final Function<SourceError, RuntimeException> locator;
  private final String declaration;

  OpenRule(
      OpenBody body,
      Model.Kind kind,
      boolean instantaneous,
      Function<SourceError, RuntimeException> locator) {
    this.body = body;
    this.kind = kind;
    this.instantaneous = instantaneous;
    this.locator = locator;
    this.declaration = SyntaxPrinter.reaction(body.reaction());
  }

  Rule prototype() {
    double placeholder = needsInfiniteRate() ? Double.POSITIVE_INFINITY : 1;
    RuleDraft draft =
        new RuleDraft(
            body.reaction(),
            body.arguments().values(),
            steps -> body.term(steps).prototype(),
            weight ->
                weight.loneValue() == null
                    ? placeholder
                    : Arithmetic.real(requireNonNull(weight.loneValue()), weight.position()));
    return Openings.open(draft.finish(kind), this);
  }

  @Override
  public String declaration() {
    return declaration;
  }

  @Override
  public boolean isOpenArgument(int index) {
    return body.arguments().value(index) == null;
  }

  @Override
  public boolean isOpenAt(int redexNode) {
    return body.redex().origin(redexNode) != null;
  }

  @Override
  public boolean hasOpenWeight() {
    Expression weight = body.reaction().weight();
    return weight != null && weight.loneValue() == null;
  }

  @Override
  public @Nullable Rule bind(List<Control> controls) {
    Value[] arguments = body.arguments().values().toArray(new Value[0]);
    return body.binder().bind(controls, arguments, byName(arguments)) ? instance(arguments) : null;
  }

  @Override
  public @Nullable Rule bindArguments(List<Value> arguments) {
    if (arguments.size() != body.arguments().size()) {
      return null;
    }
    for (int index = 0; index < arguments.size(); index++) {
      Value fixed = body.arguments().value(index);
      if (fixed != null && !fixed.equals(arguments.get(index))) {
        return null;
      }
    }
    for (Binder.Source source : body.binder().sources()) {
      Type type = body.type(source);
      if (type != null && type != Type.of(arguments.get(source.parameter()))) {
        return null;
      }
    }
    return instance(arguments.toArray(new Value[0]));
  }

  private Function<Name, Value> byName(Value[] arguments) {
    return name -> arguments[body.parameters().indexOf(name.text())];
  }

  private @Nullable Rule instance(Value[] arguments) {
    Function<Name, Value> parameters = byName(arguments);
    Expression guard = body.reaction().guard();
    try {
      if (guard != null && !Logic.isTrue(Calculator.evaluate(guard, parameters))) {
        return null;
      }
      return new RuleDraft(
              body.reaction(),
              List.of(arguments),
              steps -> body.term(steps).instance(parameters),
              weight -> weigh(weight, parameters))
          .finish(kind);
    } catch (SourceError fault) {
      String call = Arguments.of(List.of(arguments)).after(body.reaction().head().name().text());
      throw locator.apply(new SourceError(fault.position(), fault.reason() + " (in " + call + ")"));
    }
  }

  /** Makes the checks of a weight against its class, which the model made on the prototype only. */
  private double weigh(Expression formula, Function<Name, Value> parameters) {
    int position = formula.position();
    double weight = Arithmetic.real(Calculator.evaluate(formula, parameters), position);
    boolean infinite = weight == Double.POSITIVE_INFINITY;
    if (infinite && !instantaneous) {
      throw new SourceError(position, "only an instantaneous class can have the weight inf");
    }
    if (!infinite && needsInfiniteRate()) {
      throw new SourceError(position, "in an instantaneous class of an sbrs, a rate must be inf");
    }
    return weight;
  }

  private boolean needsInfiniteRate() {
    return instantaneous && kind == Model.Kind.SBRS;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OpenRule that && declaration.equals(that.declaration);
  }

  @Override
  public int hashCode() {
    return declaration.hashCode();
  }
}
