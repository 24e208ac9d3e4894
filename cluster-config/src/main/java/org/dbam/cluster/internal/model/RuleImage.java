package org.dbam.cluster.internal.model;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Condition;
import org.dbam.core.Rule;
import org.dbam.core.Value;

/** A rule as it travels, with its bigraphs as numbers in an {@link Album}. */
sealed interface RuleImage {
  static RuleImage of(Rule rule, Album.Builder album) {
    if (rule.isOpen()) {
      return new Open();
    }
    return new Ordinary(
        rule.name(),
        rule.arguments(),
        album.add(rule.redex()),
        album.add(rule.reactum()),
        IntStream.range(0, rule.reactum().sites()).mapToObj(rule::instantiation).toList(),
        rule.conditions().stream()
            .map(test -> new Test(album.add(test.pattern()), test.scope(), test.negated()))
            .toList(),
        rule.weight());
  }

  Rule toRule(List<Bigraph> bigraphs, Iterator<Rule> openRules);

  /** Stands for the next of the {@link OpenRules}. */
  record Open() implements RuleImage {
    @Override
    public Rule toRule(List<Bigraph> bigraphs, Iterator<Rule> openRules) {
      return openRules.next();
    }
  }

  /** A rule that is nothing but values. */
  record Ordinary(
      String name,
      List<Value> arguments,
      int redex,
      int reactum,
      List<Integer> instantiation,
      List<Test> conditions,
      double weight)
      implements RuleImage {
    @Override
    public Rule toRule(List<Bigraph> bigraphs, Iterator<Rule> openRules) {
      Rule.Builder rule =
          Rule.builder(name, bigraphs.get(redex), bigraphs.get(reactum))
              .arguments(arguments)
              .instantiation(instantiation.stream().mapToInt(Integer::intValue).toArray())
              .weight(weight);
      for (Test test : conditions) {
        rule.addCondition(
            new Condition(bigraphs.get(test.pattern()), test.scope(), test.negated()));
      }
      return rule.build();
    }
  }

  /** A condition of an ordinary rule. */
  record Test(int pattern, Condition.Scope scope, boolean negated) {}
}
