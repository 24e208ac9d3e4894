package org.dbam.rules.internal.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.dbam.core.Value;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.jspecify.annotations.Nullable;

/**
 * The names in force. Scope is dynamic: a body sees its own arguments, then those of its callers,
 * then the declarations. So a call overwrites names in one table and puts them back when it ends,
 * and a look-up costs the same at any depth.
 */
final class Scope {
  private record Call(
      String name, List<String> formals, Arguments arguments, List<@Nullable Binding> hidden) {}

  private final Map<String, Binding> bindings = new HashMap<>();
  private final Deque<Call> calls = new ArrayDeque<>();
  private final Map<String, Value> outside;
  private final Supplier<List<String>> controls;
  private final Set<String> usedUndeclared = new HashSet<>();

  /** Takes the constants from outside the text, which hold wherever nothing is declared. */
  Scope(Map<String, Value> outside) {
    this(outside, List::of);
  }

  /** Also takes the names of the controls, which a missing bigraph may be a slip for. */
  Scope(Map<String, Value> outside, Supplier<List<String>> controls) {
    this.outside = outside;
    this.controls = controls;
  }

  /** Binds a name, and returns whether it is new. */
  boolean declare(String name, Binding binding) {
    return bindings.put(name, binding) == null;
  }

  /** Returns what the text has bound a name to. */
  @Nullable Binding find(String name) {
    return bindings.get(name);
  }

  /** Returns all the names in force, with the constants from outside. */
  Map<String, Binding> all() {
    Map<String, Binding> all = new HashMap<>();
    outside.forEach((name, value) -> all.put(name, new Binding.Constant(value)));
    all.putAll(bindings);
    return all;
  }

  Set<String> declaredNames() {
    return bindings.keySet();
  }

  /** Returns what a name stands for. If nothing, the message calls it a missing {@code kind}. */
  Binding resolve(Name name, String kind) {
    Binding binding = bindings.get(name.text());
    if (binding != null) {
      return binding;
    }
    Value value = outside.get(name.text());
    if (value == null) {
      throw unknown(name, kind);
    }
    usedUndeclared.add(name.text());
    return new Binding.Constant(value);
  }

  private SourceError unknown(Name name, String kind) {
    List<String> known = new ArrayList<>(bindings.keySet());
    known.addAll(outside.keySet());
    if (kind.equals("bigraph")) {
      known.addAll(controls.get());
    }
    return new SourceError(
        name.position(),
        "the %s %s is not declared%s"
            .formatted(kind, name, Suggestions.didYouMean(name.text(), known)));
  }

  static SourceError mismatch(Name name, Binding binding, String kind) {
    return new SourceError(
        name.position(), "%s is %s, not a %s".formatted(name, binding.description(), kind));
  }

  /** Returns whether a constant from outside was used where the text had not declared it. */
  boolean wasUsedUndeclared(String name) {
    return usedUndeclared.contains(name);
  }

  /** Binds distinct formals until the matching {@link #leave}. Messages omit an empty name. */
  void enter(String name, List<String> formals, Arguments arguments) {
    List<@Nullable Binding> hidden = new ArrayList<>(formals.size());
    for (int index = 0; index < formals.size(); index++) {
      hidden.add(bindings.put(formals.get(index), arguments.bindings().get(index)));
    }
    calls.push(new Call(name, formals, arguments, hidden));
  }

  void leave() {
    Call call = calls.pop();
    for (int index = 0; index < call.formals().size(); index++) {
      Binding hidden = call.hidden().get(index);
      if (hidden == null) {
        bindings.remove(call.formals().get(index));
      } else {
        bindings.put(call.formals().get(index), hidden);
      }
    }
  }

  /** Adds to an error the calls that it interrupted, since a body may fail for only one of them. */
  SourceError explain(SourceError error) {
    List<String> active =
        calls.stream()
            .filter(call -> !call.name().isEmpty())
            .map(call -> call.arguments().after(call.name()))
            .toList();
    if (active.isEmpty()) {
      return error;
    }
    String outermost = active.size() > 1 ? ", from " + active.get(active.size() - 1) : "";
    return new SourceError(
        error.position(), error.reason() + " (in " + active.get(0) + outermost + ")");
  }
}
