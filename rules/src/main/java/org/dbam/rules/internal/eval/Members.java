package org.dbam.rules.internal.eval;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;

/**
 * The values declared under one name without {@code fun}, by their arguments. Most names have one,
 * with no arguments; {@code react r(1) = ...} and {@code react r(2) = ...} make two.
 */
final class Members<T> {
  private final Parameters parameters;
  private final Map<List<Binding>, T> values = new HashMap<>(2);

  Members(int parameters) {
    this.parameters = new Parameters(parameters);
  }

  /** Returns whether a declaration with these arguments joins the others, or replaces them. */
  boolean admits(Arguments arguments) {
    return arguments.size() > 0 && arguments.size() == parameters.size();
  }

  /** Adds a member, and returns whether it is new. */
  boolean put(Name name, Arguments arguments, T value) {
    parameters.check(name, arguments);
    return values.put(arguments.bindings(), value) == null;
  }

  /** Adds a member, unless it is there already or its arguments are unlike those of the others. */
  void offer(Arguments arguments, T value) {
    boolean fits = arguments.size() == parameters.size();
    for (int index = 0; fits && index < arguments.size(); index++) {
      fits = parameters.adopt(index, Type.of(arguments.values().get(index)));
    }
    if (fits) {
      values.putIfAbsent(arguments.bindings(), value);
    }
  }

  int parameters() {
    return parameters.size();
  }

  Collection<T> all() {
    return values.values();
  }

  T get(Name use, Arguments arguments) {
    parameters.check(use, arguments);
    T value = values.get(arguments.bindings());
    if (value == null) {
      throw new SourceError(use.position(), arguments.after(use.text()) + " is not declared");
    }
    return value;
  }
}
