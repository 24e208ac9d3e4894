package org.dbam.cli.internal.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dbam.cli.internal.process.Failure;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelException;

/**
 * A rule or a predicate as an option names it: {@code drive(3)}, or {@code drive} for the first of
 * its family.
 */
record Instance(String option, String text, String name, List<Value> arguments) {
  private static final Pattern CALL = Pattern.compile("\\s*([^\\s()]+)\\s*\\((.*)\\)\\s*");
  private static final int MOST_LISTED = 12;
  private static final String RULES = "rules = [...]";
  private static final String PREDICATES = "preds = {...}";

  static Instance parse(String option, String text) {
    Matcher call = CALL.matcher(text);
    if (!call.matches()) {
      return new Instance(option, text, text.strip(), List.of());
    }
    List<Value> arguments =
        Arrays.stream(call.group(2).split(",", -1)).map(word -> value(option, word)).toList();
    return new Instance(option, text, call.group(1), arguments);
  }

  private static Value value(String option, String word) {
    try {
      return Objects.requireNonNull(BigLanguage.parseConstants("value=" + word).get("value"));
    } catch (ModelException e) {
      String fault =
          word.strip().startsWith("\"")
              ? "is no string: " + e.cause()
              : "is neither a number nor a string in double quotes";
      throw Failure.badInput(option, "'" + word.strip() + "' " + fault);
    }
  }

  /** Finds a rule that is not open, and so has no placeholders. */
  Rule ruleOf(Model model) {
    List<Rule> all = model.rules();
    List<Rule> family = all.stream().filter(rule -> rule.name().equals(name)).toList();
    if (family.isEmpty()) {
      throw unknown("rule", RULES, all.stream().map(Rule::name).toList());
    }
    if (arguments.isEmpty() && family.stream().allMatch(Rule::isOpen)) {
      throw Failure.badInput(
          option, "the rule " + family.get(0) + " is open, so give a value in the place of each _");
    }
    return family.stream()
        .filter(rule -> !arguments.isEmpty() || !rule.isOpen())
        .map(rule -> arguments.isEmpty() ? rule : rule.bindArguments(arguments))
        .flatMap(rule -> Optional.ofNullable(rule).stream())
        .findFirst()
        .orElseThrow(() -> noInstance(family));
  }

  private Failure noInstance(List<Rule> family) {
    if (family.size() == 1 && family.get(0).isOpen()) {
      return Failure.badInput(
          option,
          "the rule %s has no instance '%s': the arguments must have its types, and pass any guard"
              .formatted(family.get(0), text));
    }
    return unknown("instance", RULES, family.stream().map(Rule::toString).toList());
  }

  /** Finds a predicate, which may also be named by its label. */
  Predicate predicateOf(Model model) {
    return model.predicates().stream()
        .filter(it -> it.label().equals(text) || isCallOf(it))
        .findFirst()
        .orElseThrow(
            () ->
                unknown(
                    "predicate",
                    PREDICATES,
                    model.predicates().stream().map(Predicate::label).toList()));
  }

  private boolean isCallOf(Predicate predicate) {
    return predicate.name().equals(name)
        && (arguments.isEmpty() || predicate.arguments().equals(arguments));
  }

  private Failure unknown(String noun, String list, List<String> known) {
    List<String> names = known.stream().distinct().limit(MOST_LISTED + 1).toList();
    String choices =
        String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
            + (names.size() > MOST_LISTED ? ", ..." : "");
    return Failure.badInput(
        option,
        "the model lists no %s '%s' in the %s between begin and end%s"
            .formatted(noun, text, list, names.isEmpty() ? "" : ": choose " + choices));
  }
}
