package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.Declaration.Head;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.jspecify.annotations.Nullable;

/** The constants and bigraphs of one property file, on top of those of its model. */
public final class PatternScope {
  final Scope scope;
  final Signature signature;
  final Inliner inliner;
  final Limit.Meter steps = Limit.STEPS.newMeter();
  final Limit.Meter size = Limit.FORMULAS.newMeter();

  /** What each stand-in for a control means. Copies of a bigraph share its controls. */
  final IdentityHashMap<Control, Sketch.Node> standIns = new IdentityHashMap<>();

  private final Calculator calculator;
  private final Set<String> own = new HashSet<>();

  /** What the model declares under the names that this file has taken. */
  private final Map<String, Binding> hidden = new LinkedHashMap<>();

  /** Starts with the names of a model. */
  public PatternScope(Vocabulary vocabulary) {
    scope = vocabulary.newScope();
    signature = vocabulary.newSignature();
    calculator = new Calculator(scope, steps);
    inliner = new Inliner(scope, calculator, steps, size);
  }

  /** Returns all the names, of whatever kind. */
  public Set<String> names() {
    return Collections.unmodifiableSet(scope.declaredNames());
  }

  /** Returns the value of a name, if it is a constant. */
  public @Nullable Value constant(String name) {
    return scope.find(name) instanceof Binding.Constant constant ? constant.value() : null;
  }

  /** Returns whether the model has a control of some name. */
  public boolean hasControl(String name) {
    return signature.has(name);
  }

  /** Returns whether a name stands for a bigraph, or for a family of them. */
  public boolean isBigraph(String name) {
    Binding binding = scope.find(name);
    return binding instanceof Binding.PlainBig
        || binding instanceof Binding.FunBig
        || binding instanceof Binding.Dropped;
  }

  /** Returns whether a name stands for a family of bigraphs. */
  public boolean takesArguments(String name) {
    Binding binding = scope.find(name);
    return binding instanceof Binding.FunBig
        || (binding instanceof Binding.PlainBig plain && plain.members().parameters() > 0);
  }

  /** Returns whether this file declares a name instance by instance, as in {@code big b(1)}. */
  public boolean hasInstances(String name) {
    return isOwn(name) && scope.find(name) instanceof Binding.PlainBig && takesArguments(name);
  }

  /** Returns "a rule", for a message, or null if the name is not declared. */
  public @Nullable String describe(String name) {
    Binding binding = scope.find(name);
    return binding == null ? null : binding.description();
  }

  /** Declares a constant. */
  public void declare(Declaration.Values constant) {
    Binding value =
        new ParameterSets(scope, calculator).evaluate(constant.type(), constant.domain());
    constant.names().forEach(name -> bind(name, value));
  }

  /** Declares a {@code fun big}. */
  public void declare(Declaration.FunBig fun) {
    refuseNamings(fun.body());
    bind(fun.head().name(), new Binding.FunBig(fun, new Parameters(fun.head().formals().size())));
  }

  /** Declares a {@code big}, or one more instance of a family that this file has begun. */
  public void declare(Head head, List<Step> body) {
    refuseNamings(body);
    Name name = head.name();
    Bigraph shape = new Sketcher(this, false).shape(body);
    Arguments arguments = calculator.arguments(head.arguments());
    Binding.PlainBig family =
        isOwn(name.text()) && scope.find(name.text()) instanceof Binding.PlainBig earlier
            ? earlier
            : new Binding.PlainBig(new Members<>(arguments.size()));
    if (!family.members().put(name, arguments, shape)) {
      throw new SourceError(name.position(), arguments.after(name.text()) + " is declared twice");
    }
    bind(name, family);
  }

  /** Takes a name for a query. */
  public void declareQuery(Name name) {
    bind(name, new Binding.Query());
  }

  private void bind(Name name, Binding binding) {
    Binding earlier = scope.find(name.text());
    if (own.add(name.text()) && earlier != null) {
      hidden.put(name.text(), earlier);
    }
    scope.declare(name.text(), binding);
  }

  private static void refuseNamings(List<Step> body) {
    for (Step step : body) {
      if (step instanceof Step.Naming) {
        throw new SourceError(
            step.position(), "a big cannot name a node; name it where the big is used, as in p@b");
      }
    }
  }

  /** Returns whether this file declares a name, rather than the model. */
  boolean isOwn(String name) {
    return own.contains(name);
  }

  /** Gives the model its own names back, until the scope is left. */
  void enterModel() {
    scope.enter("", List.copyOf(hidden.keySet()), new Arguments(List.copyOf(hidden.values())));
  }

  /**
   * Evaluates a pattern.
   *
   * @param holes the variables in its arguments, each with its value or else with itself
   * @param trial whether a hole may yet turn out to be a constant, so that any will do for now
   */
  public Sketch sketch(List<Step> term, Map<String, Expression> holes, boolean trial) {
    scope.enter("", List.copyOf(holes.keySet()), Arguments.ofInlined(List.copyOf(holes.values())));
    Bigraph shape = new Sketcher(this, trial).shape(term);
    scope.leave();
    List<Sketch.Node> meanings = new ArrayList<>(shape.nodes());
    for (int node = 0; node < shape.nodes(); node++) {
      meanings.add(meaning(shape.control(node)));
    }
    return new Sketch(shape, meanings);
  }

  Sketch.Node meaning(Control control) {
    Sketch.Node meaning = standIns.get(control);
    return meaning == null ? new Sketch.Node(control, List.of(), null) : meaning;
  }
}
