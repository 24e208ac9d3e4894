package org.dbam.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Random models with finitely many states, in which boxes pass their contents around. With few
 * boxes all their runs can be listed, and with many their reactions race for the same nodes.
 */
public final class FiniteModels {
  private static final String SIGNATURE =
      """
      ctrl P = 0; ctrl Q = 0; atomic ctrl A = 0; atomic ctrl B = 0; atomic ctrl C = 1;
      atomic fun ctrl K(m) = 0;
      """;

  private static final List<String> CONTENTS =
      List.of("A", "B", "K(0)", "K(1)", "(A | A)", "(A | B)", "(K(0) | A)", "(K(2) | B)", "C{x}");

  /** Each # is a value of its own. */
  private static final List<String> RULES =
      List.of(
          "P.(A | id) || Q.id --> P.id || Q.(A | id)",
          "Q.(A | id) || P.id --> Q.id || P.(A | id)",
          "P.(A | id) || Q.(B | id) --> P.(B | id) || Q.(A | id)",
          "P.(B | id) || Q.(A | id) --> P.(A | id) || Q.(B | id)",
          "P.(K(#) | id) || Q.id --> P.id || Q.(K(#) | id)",
          "Q.(K(#) | id) || P.id --> Q.id || P.(K(#) | id)",
          "K(#) || A --> K(#) || B",
          "K(#) || B --> K(#) || A",
          "K(0) --> K(1)",
          "K(1) --> K(2)",
          "K(2) --> K(#)",
          "A --> B",
          "B --> A",
          "A | B --> K(#)",
          "C{x} || C{y} || A --> C{y} || C{x} || B",
          "Q.(C{x} | id) --> Q.((/e C{e}) | id) | {x}",
          "P.(B | id) --> Q.(B | id)",
          "Q.(A | id) --> P.(A | id)");

  /** Those that have two regions, and so can span members. */
  private static final List<String> TRADES =
      RULES.stream().filter(rule -> rule.contains("||") && !rule.contains("C")).toList();

  private FiniteModels() {}

  /** Returns the text of a {@code brs} with one class of rules, and so many boxes at its top. */
  public static String text(long seed, int boxes) {
    return text(seed, boxes, 1, RULES, 0.6);
  }

  /** As {@link #text}, with fuller boxes that trade for ever, and never change their controls. */
  public static String market(long seed, int boxes) {
    return text(seed, boxes, 3, TRADES, 1);
  }

  /** Returns the text of a small {@code brs} or {@code sbrs} that is likely to deadlock. */
  public static String doomed(long seed) {
    String text = text(seed, 3, 1, RULES, 0);
    return seed % 2 == 0 ? text : text.replace("-->", "-[1.5]->").replace(" brs ", " sbrs ");
  }

  private static String text(
      long seed, int boxes, int helpings, List<String> choices, double reversible) {
    Dice dice = new Dice(seed);
    List<String> state = new ArrayList<>();
    while (state.size() < boxes) {
      List<String> content = Stream.generate(() -> dice.pick(CONTENTS)).limit(helpings).toList();
      state.add((state.size() % 2 == 0 ? "P.(" : "Q.(") + String.join(" | ", content) + ")");
    }
    List<String> rules = new ArrayList<>();
    for (int count = dice.between(4, 7); count > 0; count--) {
      String rule = dice.pick(choices);
      while (rule.contains("#")) {
        rule = rule.replaceFirst("#", "" + dice.between(0, 2));
      }
      rules.add(rule);
      if (!rule.contains("/e") && dice.chance(reversible)) {
        rules.add(rule.replaceFirst("(.*) --> (.*)", "$2 --> $1"));
      }
    }
    StringBuilder text = new StringBuilder(SIGNATURE);
    List<String> names = new ArrayList<>();
    for (String rule : rules) {
      text.append("react r" + names.size() + " = " + rule + ";\n");
      names.add("r" + names.size());
    }
    return text
        + "big s0 = /x (%s | {x});\nbegin brs init s0; rules = [{%s}]; end\n"
            .formatted(String.join(" | ", state), String.join(", ", names));
  }
}
