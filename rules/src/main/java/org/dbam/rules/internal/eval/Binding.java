package org.dbam.rules.internal.eval;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.Expression;
import org.jspecify.annotations.Nullable;

/** What a name stands for. */
sealed interface Binding {
  /** Returns "a rule", for a message. */
  default String description() {
    if (this instanceof Constant || this instanceof Open) {
      return "a constant";
    }
    if (this instanceof ParameterSet) {
      return "a parameter set";
    }
    if (this instanceof Query) {
      return "a query";
    }
    return isRule() ? "a rule" : "a bigraph";
  }

  default boolean isRule() {
    return this instanceof PlainRule || this instanceof FunRule;
  }

  /** A constant, a set of one value, or the argument of a call in progress. */
  record Constant(Value value) implements Binding {}

  /** An argument that only a match will settle: a formula in the open parameters of a rule. */
  record Open(Expression formula) implements Binding {}

  /** A set of several values. */
  record ParameterSet(List<Value> values) implements Binding {}

  /** What was evaluated where it was declared. */
  record PlainBig(Members<Bigraph> members) implements Binding {}

  /** What is evaluated at each use. */
  record FunBig(Declaration.FunBig declaration, Parameters parameters) implements Binding {}

  /** A bigraph of a model that was not kept for its properties, and why: "is too large". */
  record Dropped(String reason) implements Binding {}

  /** A query of a property file, of which a constant or a bigraph can make no use. */
  record Query() implements Binding {}

  /** The instances of a rule that were declared one by one. */
  record PlainRule(Members<RuleMember> members) implements Binding {}

  /** One such instance. */
  interface RuleMember {
    /** Returns the rule for a class of a model, or null if its guard is false. */
    @Nullable Rule finish(Model.Kind kind, boolean instantaneous);
  }

  /** What is evaluated at each use. */
  record FunRule(Declaration.Reaction declaration, Parameters parameters) implements Binding {}
}
