package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions in a scope. */
final class Calculator {
  private final Scope scope;
  private final Limit.Meter steps;

  Calculator(Scope scope, Limit.Meter steps) {
    this.scope = scope;
    this.steps = steps;
  }

  Value value(Expression expression) {
    steps.charge(expression.items().size(), expression.position());
    return evaluate(expression, this::valueOf);
  }

  /** Evaluates an expression outside any scope and any limit. */
  static Value evaluate(Expression expression, Function<Name, Value> variables) {
    List<Expression.Item> items = expression.items();
    Value[] stack = new Value[items.size()];
    int top = -1;
    for (int at = 0; at < items.size(); at++) {
      Expression.Item item = items.get(at);
      if (item instanceof Expression.Literal literal) {
        stack[++top] = literal.value();
      } else if (item instanceof Expression.Variable variable) {
        stack[++top] = variables.apply(variable.name());
      } else if (item instanceof Expression.Operation operation) {
        Value right = stack[top];
        top -= operation.operator().isUnary() ? 0 : 1;
        stack[top] = Arithmetic.apply(operation, stack[top], right);
      } else if (item instanceof Expression.Shortcut shortcut
          && Logic.decides(stack[top], shortcut.operator())) {
        at = endOfJunction(items, at);
      }
    }
    return stack[0];
  }

  private static int endOfJunction(List<Expression.Item> items, int shortcut) {
    int at = shortcut;
    for (int open = 1; open > 0; ) {
      Expression.Item item = items.get(++at);
      if (item instanceof Expression.Shortcut) {
        open++;
      } else if (item instanceof Expression.Operation operation
          && operation.operator().isJunction()) {
        open--;
      }
    }
    return at;
  }

  /** Returns whether a guard is true, as a missing one is. */
  boolean holds(@Nullable Expression guard) {
    return guard == null || Logic.isTrue(value(guard));
  }

  /** Evaluates arguments, but for the blanks among them. */
  Arguments arguments(List<Expression> expressions) {
    List<Binding> bindings = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      bindings.add(
          expression.isBlank() ? Arguments.BLANK : new Binding.Constant(value(expression)));
    }
    return new Arguments(bindings);
  }

  Value value(Expression expression, Type type) {
    return Arithmetic.convert(value(expression), type, expression.position());
  }

  List<Value> values(List<Expression> expressions) {
    if (expressions.isEmpty()) {
      return List.of();
    }
    Value[] values = new Value[expressions.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = value(expressions.get(index));
    }
    return List.of(values);
  }

  long integer(Expression expression) {
    return value(expression, Type.INT).asLong();
  }

  double real(Expression expression) {
    return Arithmetic.real(value(expression), expression.position());
  }

  long reward(@Nullable Expression expression) {
    return expression == null ? 0 : integer(expression);
  }

  Value valueOf(Name name) {
    Binding binding = scope.resolve(name, "constant");
    if (binding instanceof Binding.Constant constant) {
      return constant.value();
    }
    if (binding instanceof Binding.ParameterSet) {
      throw new SourceError(
          name.position(),
          name + " has several values, so it must stand alone as an argument in rules or preds");
    }
    throw Scope.mismatch(name, binding, "constant");
  }
}
