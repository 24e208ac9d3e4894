package org.dbam.reaction.internal.policy;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.Rule;
import org.dbam.core.Value;

/** What rules and controls cost. A move costs its rule, plus the control of each matched node. */
interface Costs {
  /** Each costs the sum of the numbers among its arguments. */
  Costs ARGUMENTS =
      new Costs() {
        @Override
        public double of(String name, List<Value> arguments) {
          return arguments.stream().mapToDouble(Costs::number).sum();
        }

        @Override
        public boolean readsArgumentsOf(String name) {
          return true;
        }
      };

  /** Returns the cost of one rule or control. */
  double of(String name, List<Value> arguments);

  /** Returns the cost of any move of an instance, whose redex has the controls that it matches. */
  default double of(Rule rule) {
    double cost = of(rule.name(), rule.arguments());
    for (int node = 0; node < rule.redex().nodes(); node++) {
      Control control = rule.redex().control(node);
      cost += of(control.family().name(), control.arguments());
    }
    return cost;
  }

  /** Says whether the cost of a rule or a control may depend on its arguments. */
  boolean readsArgumentsOf(String name);

  /** Returns an argument as a number, where text is 0. */
  static double number(Value argument) {
    return argument instanceof Value.Text ? 0 : argument.asDouble();
  }
}
