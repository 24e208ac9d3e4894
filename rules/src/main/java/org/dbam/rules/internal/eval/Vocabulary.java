package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;

/**
 * What a model's properties may speak of: its controls, constants, bigraphs and predicates. It
 * never changes, and each {@link PatternScope} works on a copy of it.
 */
public final class Vocabulary {
  /** A state is often declared in parts, and to keep those would be to keep the state twice. */
  private static final int MOST_KEPT_NODES = 200_000;

  private final Model model;
  private final Signature signature;
  private final Map<String, Binding> bindings;

  private Vocabulary(Model model, Signature signature, Map<String, Binding> bindings) {
    this.model = model;
    this.signature = signature;
    this.bindings = bindings;
  }

  /** Takes the declarations of a text, but for its rules, its state and its largest bigraphs. */
  static Vocabulary of(Model model, Environment environment, Name initial) {
    Map<String, Binding> bindings = environment.scope.all();
    bindings.put(initial.text(), new Binding.Dropped("is the initial state"));
    bindings.replaceAll(
        (name, binding) -> {
          if (binding instanceof Binding.ParameterSet) {
            return new Binding.ParameterSet(List.of());
          }
          return binding.isRule() ? new Binding.PlainRule(new Members<>(0)) : binding;
        });
    dropLargest(bindings);
    return new Vocabulary(model, environment.signature.copy(), bindings);
  }

  /** Takes a model without a text. The types of arguments are those that come first in it. */
  public static Vocabulary of(Model model) {
    Signature signature = new Signature(remark -> {});
    model.signature().forEach(family -> signature.declare(SourceError.NOWHERE, family));
    learnTypes(model.initial(), signature);
    for (PriorityClass priorityClass : model.classes()) {
      for (Rule rule : priorityClass.rules()) {
        // An open rule has placeholders, which are of no particular type.
        if (!rule.isOpen()) {
          learnTypes(rule.redex(), signature);
          learnTypes(rule.reactum(), signature);
        }
      }
    }
    model.predicates().forEach(predicate -> learnTypes(predicate.pattern(), signature));
    return new Vocabulary(model, signature, Map.of());
  }

  private static void dropLargest(Map<String, Binding> bindings) {
    SortedMap<Long, List<String>> bySize = new TreeMap<>();
    for (Map.Entry<String, Binding> entry : new TreeMap<>(bindings).entrySet()) {
      bySize
          .computeIfAbsent(size(entry.getValue()), unused -> new ArrayList<>())
          .add(entry.getKey());
    }
    long total = 0;
    for (Map.Entry<Long, List<String>> peers : bySize.entrySet()) {
      for (String name : peers.getValue()) {
        total += peers.getKey();
        if (total > MOST_KEPT_NODES) {
          bindings.put(name, new Binding.Dropped("is too large"));
        }
      }
    }
  }

  private static long size(Binding binding) {
    long size = binding instanceof Binding.FunBig fun ? fun.declaration().body().size() : 0;
    if (binding instanceof Binding.PlainBig plain) {
      for (Bigraph member : plain.members().all()) {
        size += TermMachine.size(member);
      }
    }
    return size;
  }

  private static void learnTypes(Bigraph bigraph, Signature signature) {
    for (int node = 0; node < bigraph.nodes(); node++) {
      Control control = bigraph.control(node);
      for (int index = 0; index < control.arguments().size(); index++) {
        signature
            .parameters(new Name(SourceError.NOWHERE, control.family().name()))
            .adopt(index, Type.of(control.arguments().get(index)));
      }
    }
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  Signature newSignature() {
    return signature.copy();
  }

  /** Returns the declarations, and the predicates by their names and by their labels. */
  Scope newScope() {
    Scope scope = new Scope(Map.of());
    bindings.forEach(
        (name, binding) ->
            scope.declare(
                name,
                binding instanceof Binding.FunBig fun
                    ? new Binding.FunBig(fun.declaration(), fun.parameters().copy())
                    : binding));
    Map<String, Members<Bigraph>> added = new HashMap<>();
    for (Predicate predicate : model.predicates()) {
      offer(predicate.name(), Arguments.of(predicate.arguments()), predicate.pattern(), added);
      offer(predicate.label(), Arguments.of(List.of()), predicate.pattern(), added);
    }
    added.forEach((name, members) -> scope.declare(name, new Binding.PlainBig(members)));
    return scope;
  }

  private void offer(
      String name, Arguments arguments, Bigraph pattern, Map<String, Members<Bigraph>> added) {
    Binding declared = bindings.get(name);
    if (declared == null || declared instanceof Binding.Dropped) {
      added
          .computeIfAbsent(name, unused -> new Members<>(arguments.size()))
          .offer(arguments, pattern);
    }
  }
}
