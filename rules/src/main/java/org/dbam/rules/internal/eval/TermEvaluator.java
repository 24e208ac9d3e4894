package org.dbam.rules.internal.eval;

import java.util.IdentityHashMap;
import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates terms in a scope. The body of a {@code fun} runs in place, so only references to
 * finished bigraphs and {@code par} make copies.
 */
final class TermEvaluator {
  private final Scope scope;
  private final Signature signature;
  private final Calculator calculator;
  private final Limit.Meter steps;
  private final Limit.Meter nodes;
  private final Calls calls;
  private final TermMachine machine;

  /** By the identity of a term, and only while a family is expanded. */
  private @Nullable IdentityHashMap<List<Step>, Stencil> stencils;

  private Stencil.@Nullable Tracer tracer;

  TermEvaluator(
      Scope scope,
      Signature signature,
      Calculator calculator,
      Limit.Meter steps,
      Limit.Meter nodes) {
    this.scope = scope;
    this.signature = signature;
    this.calculator = calculator;
    this.steps = steps;
    this.nodes = nodes;
    calls = new Calls(scope);
    machine = new TermMachine(this::control, calculator::integer, steps, nodes);
  }

  /**
   * Says that the terms from here to the next such call are those of one family, whose instances
   * see the same declarations and differ only in the values of constants.
   */
  void beginFamily() {
    stencils = new IdentityHashMap<>();
  }

  Bigraph evaluate(List<Step> term) {
    if (term.size() == 1 && term.get(0) instanceof Step.Reference reference) {
      return instance(reference.name(), calculator.arguments(reference.arguments()));
    }
    return value(term);
  }

  /** Returns a declared bigraph, which is not copied unless it is a {@code fun}. */
  Bigraph instance(Name name, Arguments arguments) {
    Binding binding = scope.resolve(name, "bigraph");
    if (binding instanceof Binding.PlainBig plain) {
      return plain.members().get(name, arguments);
    }
    Bigraph value = value(calls.start(name, binding, arguments).declaration().body());
    calls.returnTo(0);
    return value;
  }

  /** Takes the next step of a term. */
  void accept(Step step) {
    int depth = calls.depth();
    for (Step next = step; next != null; next = calls.next(depth)) {
      run(next);
    }
  }

  /** Returns the value of the term whose steps have all been taken. */
  Bigraph result() {
    return machine.result();
  }

  private Bigraph value(List<Step> term) {
    Stencil stencil = stencils == null ? null : stencils.get(term);
    // Where a limit is reached, the steps are run one by one to find which is to blame.
    if (stencil != null && steps.allows(stencil.steps()) && nodes.allows(stencil.nodes())) {
      return fill(stencil);
    }
    long stepsBefore = steps.used();
    long nodesBefore = nodes.used();
    tracer = stencils == null ? null : new Stencil.Tracer();
    for (Step step : term) {
      accept(step);
    }
    Bigraph value = result();
    if (stencils != null && tracer != null) {
      stencil = tracer.finish(value, steps.used() - stepsBefore, nodes.used() - nodesBefore);
      if (stencil != null) {
        stencils.put(term, stencil);
      }
    }
    tracer = null;
    return value;
  }

  /** Evaluates only the marks, and charges what the whole term would have. */
  private Bigraph fill(Stencil stencil) {
    long stepsBefore = steps.used();
    int depth = calls.depth();
    Control[] controls = stencil.controls();
    for (Stencil.Mark mark : stencil.marks()) {
      calls.returnTo(mark.depth());
      if (mark instanceof Stencil.Label label) {
        controls[label.node()] = control(label.ion());
      } else if (mark instanceof Stencil.Call call) {
        Step.Reference reference = call.reference();
        calls.start(reference.name(), call.callee(), calculator.arguments(reference.arguments()));
      }
    }
    calls.returnTo(depth);
    steps.charge(stencil.steps() - (steps.used() - stepsBefore), SourceError.NOWHERE);
    nodes.charge(stencil.nodes(), SourceError.NOWHERE);
    return stencil.marks().isEmpty()
        ? stencil.shape()
        : stencil.shape().withControls(node -> controls[node]);
  }

  private Control control(Step.Ion ion) {
    return signature.control(ion.control(), calculator.values(ion.arguments()));
  }

  private void run(Step step) {
    if (step instanceof Step.Reference reference) {
      refer(reference);
      return;
    }
    machine.run(step);
    if (tracer != null) {
      tracer.ran(step, calls.depth());
    }
  }

  private void refer(Step.Reference reference) {
    Name name = reference.name();
    steps.charge(1, name.position());
    Binding binding = scope.resolve(name, "bigraph");
    Arguments arguments = calculator.arguments(reference.arguments());
    if (binding instanceof Binding.PlainBig plain) {
      Bigraph bigraph = plain.members().get(name, arguments);
      machine.copy(bigraph, name.position());
      if (tracer != null) {
        tracer.copied(reference, bigraph);
      }
      return;
    }
    if (tracer != null) {
      tracer.called(reference, binding, calls.depth());
    }
    calls.start(name, binding, arguments);
  }
}
