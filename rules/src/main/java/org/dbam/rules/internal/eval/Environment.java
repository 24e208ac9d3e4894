package org.dbam.rules.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.Remark;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.Declaration.Head;
import org.dbam.rules.internal.syntax.Name;
import org.jspecify.annotations.Nullable;

/** Everything that a text has declared so far, and the evaluators that work within it. */
final class Environment {
  final Scope scope;
  final Signature signature;
  final Calculator calculator;
  final TermEvaluator terms;
  final ParameterSets sets;
  final OpenRules openRules;

  private final Overrides overrides;
  private final List<Remark> remarks = new ArrayList<>();
  private final List<RuleDraft> plainRules = new ArrayList<>();
  private final Map<String, Name> unusedRules = new HashMap<>();

  Environment(
      Map<String, Value> constants,
      Overrides overrides,
      Function<SourceError, RuntimeException> locator) {
    Limit.Meter steps = Limit.STEPS.newMeter();
    Limit.Meter nodes = Limit.NODES.newMeter();
    this.overrides = overrides;
    signature = new Signature(remarks::add);
    scope = new Scope(constants, signature::names);
    calculator = new Calculator(scope, steps);
    terms = new TermEvaluator(scope, signature, calculator, steps, nodes);
    Inliner inliner = new Inliner(scope, calculator, steps, Limit.OPEN.newMeter());
    openRules = new OpenRules(scope, signature, inliner, nodes, locator);
    sets = new ParameterSets(scope, calculator);
  }

  void declareValues(Declaration.Values declaration) {
    Map<String, Value> overridden = overrides.applyTo(declaration);
    boolean needed = !declaration.names().stream().map(Name::text).allMatch(overrides::contains);
    Binding written = needed ? sets.evaluate(declaration.type(), declaration.domain()) : null;
    for (Name name : declaration.names()) {
      Value value = overridden.get(name.text());
      bind(name, value == null ? requireNonNull(written) : new Binding.Constant(value));
    }
  }

  void declareBig(Head head, Bigraph bigraph) {
    Arguments arguments = calculator.arguments(head.arguments());
    Members<Bigraph> members;
    if (scope.find(head.name().text()) instanceof Binding.PlainBig earlier
        && earlier.members().admits(arguments)) {
      members = earlier.members();
    } else {
      members = new Members<>(arguments.size());
      bind(head.name(), new Binding.PlainBig(members));
    }
    add(members, head.name(), arguments, bigraph);
  }

  void declareFun(Declaration.FunBig declaration) {
    Head head = declaration.head();
    bind(head.name(), new Binding.FunBig(declaration, new Parameters(head.formals().size())));
  }

  void declareRule(Declaration.Reaction declaration) {
    Head head = declaration.head();
    if (head.isFun()) {
      bind(head.name(), new Binding.FunRule(declaration, new Parameters(head.formals().size())));
      return;
    }
    Arguments arguments = calculator.arguments(head.arguments());
    Binding.RuleMember member = member(declaration, arguments);
    Members<Binding.RuleMember> members;
    if (scope.find(head.name().text()) instanceof Binding.PlainRule earlier
        && earlier.members().admits(arguments)) {
      members = earlier.members();
    } else {
      members = new Members<>(arguments.size());
      bind(head.name(), new Binding.PlainRule(members));
    }
    add(members, head.name(), arguments, member);
  }

  private Binding.RuleMember member(Declaration.Reaction declaration, Arguments arguments) {
    if (arguments.isOpen()) {
      return (kind, instantaneous) ->
          openRules.prototype(declaration, arguments, kind, instantaneous);
    }
    if (!calculator.holds(declaration.guard())) {
      return (kind, instantaneous) -> null;
    }
    RuleDraft draft = draft(declaration, arguments);
    plainRules.add(draft);
    return (kind, instantaneous) -> draft.finish(kind);
  }

  private RuleDraft draft(Declaration.Reaction declaration, Arguments arguments) {
    return new RuleDraft(declaration, arguments.values(), terms::evaluate, calculator::real);
  }

  private <T> void add(Members<T> members, Name name, Arguments arguments, T value) {
    if (!members.put(name, arguments, value)) {
      remarks.add(Remark.replaced(name.position(), arguments.after(name.text())));
    }
  }

  private void bind(Name name, Binding binding) {
    if (overrides.contains(name.text()) && !(binding instanceof Binding.Constant)) {
      throw new SourceError(
          name.position(),
          "%s is %s, and -c sets only constants".formatted(name, binding.description()));
    }
    if (!scope.declare(name.text(), binding)) {
      remarks.add(Remark.replaced(name.position(), name.text()));
    }
    if (binding.isRule()) {
      unusedRules.put(name.text(), name);
    } else {
      unusedRules.remove(name.text());
    }
  }

  /** Checks the weights of the rules without {@code fun}, whether they are used or not. */
  void checkWeights(Model.Kind kind) {
    plainRules.forEach(draft -> draft.finish(kind));
  }

  /** Returns an instance of a rule for a class, or null if its guard is false. */
  @Nullable Rule rule(Name name, Arguments arguments, Model.Kind kind, boolean instantaneous) {
    Binding binding = scope.resolve(name, "rule");
    unusedRules.remove(name.text());
    if (binding instanceof Binding.PlainRule plain) {
      return plain.members().get(name, arguments).finish(kind, instantaneous);
    }
    if (!(binding instanceof Binding.FunRule fun)) {
      throw Scope.mismatch(name, binding, "rule");
    }
    fun.parameters().check(name, arguments);
    Declaration.Reaction declaration = fun.declaration();
    if (arguments.isOpen()) {
      return openRules.prototype(declaration, arguments, kind, instantaneous);
    }
    scope.enter(name.text(), declaration.head().formals(), arguments);
    Rule rule =
        calculator.holds(declaration.guard()) ? draft(declaration, arguments).finish(kind) : null;
    scope.leave();
    return rule;
  }

  /** Only warns of a name that is no rule: published models keep such names in their actions. */
  void checkActionMember(Name name) {
    Binding binding = scope.find(name.text());
    if (binding == null || !binding.isRule()) {
      remarks.add(new Remark(name.position(), "there is no rule " + name + ", so it is left out"));
    }
  }

  /** Returns the warnings in the order of the text, once the whole of it has been evaluated. */
  List<Remark> remarks() {
    List<Remark> all = new ArrayList<>(remarks);
    for (Name rule : unusedRules.values()) {
      all.add(new Remark(rule.position(), "the rule " + rule + " is declared and never used"));
    }
    all.sort(Comparator.comparingInt(Remark::position));
    return all;
  }
}
