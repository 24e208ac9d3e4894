package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dbam.core.Action;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step.Reference;
import org.dbam.rules.internal.syntax.SystemBlock;

/** Turns the system block into a model, expanding each family over its parameter sets. */
final class SystemEvaluator {
  private final Environment environment;
  private final Calculator calculator;
  private final SystemBlock system;
  private final Set<String> listedRules = new HashSet<>();

  SystemEvaluator(Environment environment, SystemBlock system) {
    this.environment = environment;
    this.calculator = environment.calculator;
    this.system = system;
  }

  Model evaluate(ActionBlocks blocks) {
    environment.checkWeights(system.kind());
    system.parameters().forEach(environment::declareValues);
    Bigraph initial = environment.terms.evaluate(List.of(system.initial()));
    Model.Builder model =
        SourceError.at(system.initial().position(), () -> Model.builder(system.kind(), initial));
    environment.signature.families().forEach(model::addFamily);
    for (SystemBlock.RuleClass ruleClass : system.classes()) {
      List<Rule> rules = instances(ruleClass);
      // Guards may have dropped them all.
      if (!rules.isEmpty()) {
        PriorityClass priorityClass = new PriorityClass(rules, ruleClass.instantaneous());
        SourceError.at(ruleClass.position(), () -> model.addClass(priorityClass));
      }
    }
    for (Action action : system.kind() == Model.Kind.NBRS ? blocks.actions() : listedActions()) {
      // A rule that no class lists is not part of the model, nor is an action left without rules.
      List<String> rules = action.rules().stream().filter(listedRules::contains).toList();
      if (!rules.isEmpty()) {
        model.addAction(new Action(action.name(), action.reward(), rules));
      }
    }
    for (SystemBlock.PredicateEntry entry : system.predicates()) {
      expand(entry.pattern(), () -> predicate(entry)).forEach(model::addPredicate);
    }
    environment.openRules.checkTypes();
    return SourceError.at(system.rulesPosition(), model::build);
  }

  private <T> List<T> expand(Reference family, Supplier<T> instance) {
    environment.terms.beginFamily();
    return environment.sets.combinations(family, instance);
  }

  private List<Rule> instances(SystemBlock.RuleClass ruleClass) {
    List<Rule> rules = new ArrayList<>();
    for (Reference reference : ruleClass.rules()) {
      for (Optional<Rule> rule : expand(reference, () -> rule(reference, ruleClass))) {
        if (rule.isPresent()) {
          listedRules.add(reference.name().text());
          rules.add(rule.get());
        }
      }
    }
    return rules;
  }

  private Optional<Rule> rule(Reference reference, SystemBlock.RuleClass ruleClass) {
    Arguments arguments = calculator.arguments(reference.arguments());
    return Optional.ofNullable(
        environment.rule(reference.name(), arguments, system.kind(), ruleClass.instantaneous()));
  }

  private List<Action> listedActions() {
    List<Action> actions = new ArrayList<>();
    for (SystemBlock.ActionEntry entry : system.actions()) {
      entry.rules().forEach(environment::checkActionMember);
      entry.rules().forEach(this::refuseMisspelling);
      List<String> rules = entry.rules().stream().map(Name::text).distinct().toList();
      actions.add(new Action(entry.name().text(), calculator.reward(entry.reward()), rules));
    }
    return actions;
  }

  /**
   * Blames a name in an action, if it is nearly that of a rule that would be refused for having
   * none.
   */
  private void refuseMisspelling(Name name) {
    if (listedRules.contains(name.text())) {
      return;
    }
    Set<String> orphans = new HashSet<>();
    system.classes().stream()
        .filter(ruleClass -> !ruleClass.instantaneous())
        .flatMap(ruleClass -> ruleClass.rules().stream())
        .forEach(rule -> orphans.add(rule.name().text()));
    orphans.retainAll(listedRules);
    system.actions().forEach(entry -> entry.rules().forEach(rule -> orphans.remove(rule.text())));
    String suggestion = Suggestions.didYouMean(name.text(), orphans);
    if (!suggestion.isEmpty()) {
      throw new SourceError(name.position(), "no class lists a rule " + name + suggestion);
    }
  }

  private Predicate predicate(SystemBlock.PredicateEntry entry) {
    Name name = entry.pattern().name();
    List<Value> arguments = calculator.values(entry.pattern().arguments());
    Bigraph pattern = environment.terms.instance(name, Arguments.of(arguments));
    return new Predicate(name.text(), arguments, pattern, calculator.reward(entry.reward()));
  }
}
