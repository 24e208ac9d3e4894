package org.dbam.core;

import java.util.List;
import org.dbam.core.internal.Words;

/**
 * One instance of a predicate, which holds in each state where its pattern has a match.
 *
 * @param name the name, without arguments
 * @param arguments the arguments, if it belongs to a family
 * @param pattern what is looked for, which need not be a valid redex
 * @param reward what a state earns when the predicate holds there
 */
public record Predicate(String name, List<Value> arguments, Bigraph pattern, long reward) {
  private static final int LABEL_DIGITS = 12;

  /** Copies the arguments. */
  public Predicate {
    arguments = List.copyOf(arguments);
  }

  /** Returns the name in exports and reports: that of {@code p(1, "a")} is {@code p_1_a}. */
  public String label() {
    StringBuilder label = new StringBuilder(name);
    for (Value argument : arguments) {
      label.append('_');
      if (argument instanceof Value.Text text) {
        label.append(text.value());
      } else if (argument instanceof Value.Real real && Double.isFinite(real.value())) {
        label.append(spell(real.value()));
      } else {
        label.append(argument);
      }
    }
    return label.toString();
  }

  /** As in BigraphER, a float that would look like an int ends in a point. */
  private static String spell(double value) {
    String text = Words.rounded(value, LABEL_DIGITS);
    return text.contains(".") || text.contains("e") ? text : text + ".";
  }
}
