package org.dbam.rules.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * An {@linkplain Inliner inlined} term, which gives a bigraph for any values of the open
 * parameters.
 *
 * <p>Most terms have one shape for all values, so an instance is the prototype with other controls.
 * Only a term with a formula for the count of a {@code par} is run again. It is immutable.
 */
final class OpenTerm {
  private final List<Step> steps;
  private final IdentityHashMap<Step.Ion, Control> controls = new IdentityHashMap<>();
  private final List<Step.Ion> openIons = new ArrayList<>();
  private final List<Expression> openCounts = new ArrayList<>();
  private final Bigraph prototype;

  /** For each node of the prototype whose control is open, the ion that made it. */
  private final Step.@Nullable Ion[] origins;

  OpenTerm(List<Step> steps, Signature signature, Limit.Meter nodes) {
    this.steps = steps;
    IdentityHashMap<Control, Step.Ion> placeholders = new IdentityHashMap<>();
    for (Step step : steps) {
      if (step instanceof Step.Ion ion) {
        Arguments arguments = Arguments.ofInlined(ion.arguments());
        if (arguments.isOpen()) {
          Control placeholder = signature.placeholder(ion.control(), arguments);
          controls.put(ion, placeholder);
          placeholders.put(placeholder, ion);
          openIons.add(ion);
        } else {
          controls.put(ion, signature.control(ion.control(), arguments.values()));
        }
      } else if (step instanceof Step.Repeat repeat && repeat.count().loneValue() == null) {
        openCounts.add(repeat.count());
      }
    }
    prototype = run(ion -> requireNonNull(controls.get(ion)), OpenTerm::valueOrOne, nodes);
    origins = new Step.Ion[prototype.nodes()];
    for (int node = 0; node < origins.length; node++) {
      origins[node] = placeholders.get(prototype.control(node));
    }
  }

  private static Value valueOrOne(Expression count) {
    Value value = count.loneValue();
    return value == null ? new Value.Int(1) : value;
  }

  /** Returns the bigraph with placeholders for open arguments, and one copy for an open count. */
  Bigraph prototype() {
    return prototype;
  }

  /** Returns the ion of a node of the prototype, or null if its control is not open. */
  Step.@Nullable Ion origin(int node) {
    return origins[node];
  }

  List<Step.Ion> openIons() {
    return openIons;
  }

  List<Expression> openCounts() {
    return openCounts;
  }

  Bigraph instance(Function<Name, Value> parameters) {
    if (!openCounts.isEmpty()) {
      return run(
          ion -> control(requireNonNull(controls.get(ion)), ion, parameters),
          count -> Calculator.evaluate(count, parameters),
          Limit.NODES.newMeter());
    }
    return openIons.isEmpty()
        ? prototype
        : prototype.withControls(
            node -> control(prototype.control(node), origins[node], parameters));
  }

  private static Control control(
      Control inPrototype, Step.@Nullable Ion ion, Function<Name, Value> parameters) {
    if (ion == null || ion.arguments().isEmpty()) {
      return inPrototype;
    }
    Value[] arguments = new Value[ion.arguments().size()];
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] = Calculator.evaluate(ion.arguments().get(index), parameters);
    }
    return new Control(inPrototype.family(), List.of(arguments));
  }

  private Bigraph run(
      Function<Step.Ion, Control> ions, Function<Expression, Value> counts, Limit.Meter nodes) {
    TermMachine machine =
        new TermMachine(
            ions,
            count -> Arithmetic.convert(counts.apply(count), Type.INT, count.position()).asLong(),
            Limit.STEPS.newMeter(),
            nodes);
    for (Step step : steps) {
      machine.run(step);
    }
    return machine.result();
  }
}
