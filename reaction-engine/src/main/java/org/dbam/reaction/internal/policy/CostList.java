package org.dbam.reaction.internal.policy;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dbam.core.Model;
import org.dbam.core.Value;

/**
 * Costs as a user lists them: {@code drive=2,Toll=0.5*arg1,Road("mud")=10}. All entries that fit a
 * rule or a control add up, and what has none costs nothing.
 */
final class CostList implements Costs {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern ENTRY =
      Pattern.compile(
          ("\\s*(?<name>[^\\s(=,]+)\\s*(?:\\((?<only>(?:\"[^\"]*\"|[^)\"])*)\\))?\\s*=\\s*(?<sign>-?)"
                  + "(?:(?<fixed>%1$s)|(?:(?<factor>%1$s)\\s*\\*\\s*)?arg(?<index>\\d{1,4}))"
                  + "\\s*(?:,|$)")
              .formatted(NUMBER));
  private static final Pattern ARGUMENT = Pattern.compile("\"[^\"]*\"|[^,\\s]+");

  private final Map<String, List<Entry>> entries = new HashMap<>();

  /**
   * One entry of the list.
   *
   * @param only the arguments that it is for, as they were written, or none if it is for all
   * @param argument the one that the amount is multiplied by, counting from 1, or 0
   */
  private record Entry(List<String> only, double amount, int argument) {
    double of(List<Value> arguments) {
      for (int index = 0; index < only.size(); index++) {
        if (!spells(only.get(index), arguments.get(index))) {
          return 0;
        }
      }
      return argument == 0 ? amount : amount * Costs.number(arguments.get(argument - 1));
    }

    /** A shell takes the quotes off a string, so they are optional. */
    private static boolean spells(String written, Value value) {
      if (value instanceof Value.Text text) {
        return written.equals(text.value()) || written.equals(text.toString());
      }
      return written.matches("-?" + NUMBER) && Double.parseDouble(written) == value.asDouble();
    }
  }

  private CostList() {}

  /** Reads a list, or throws an {@link IllegalArgumentException} that says what is wrong. */
  static Costs parse(String text, Model model) {
    Map<String, Integer> parameters = new LinkedHashMap<>();
    model.rules().forEach(rule -> parameters.put(rule.name(), rule.arguments().size()));
    model.signature().forEach(family -> parameters.put(family.name(), family.parameters()));

    CostList costs = new CostList();
    Matcher entry = ENTRY.matcher(text);
    for (int at = 0; at < text.length(); at = entry.end()) {
      if (!entry.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "'%s' is not a cost such as drive=2, Road(3)=5 or Toll=2*arg1"
                .formatted(text.substring(at)));
      }
      String name = entry.group("name");
      Integer count = parameters.get(name);
      if (count == null) {
        throw new IllegalArgumentException(
            "'%s' is not a rule or a control of the model, which has %s"
                .formatted(name, parameters.keySet().stream().collect(joining(", "))));
      }
      costs.entries.computeIfAbsent(name, unused -> new ArrayList<>()).add(read(entry, count));
    }
    return costs;
  }

  @Override
  public double of(String name, List<Value> arguments) {
    double cost = 0;
    for (Entry entry : entries.getOrDefault(name, List.of())) {
      cost += entry.of(arguments);
    }
    return cost;
  }

  @Override
  public boolean readsArgumentsOf(String name) {
    return entries.getOrDefault(name, List.of()).stream()
        .anyMatch(entry -> entry.argument() > 0 || !entry.only().isEmpty());
  }

  private static Entry read(Matcher entry, int parameters) {
    String only = entry.group("only");
    String index = entry.group("index");
    List<String> arguments =
        only == null ? List.of() : ARGUMENT.matcher(only).results().map(r -> r.group()).toList();
    int argument = index == null ? 0 : Integer.parseInt(index);
    if ((only != null && arguments.size() != parameters)
        || (index != null && (argument < 1 || argument > parameters))) {
      throw new IllegalArgumentException(
          "'%s' does not fit %s, whose number of parameters is %d"
              .formatted(entry.group().replaceFirst(",$", ""), entry.group("name"), parameters));
    }
    String number = index == null ? entry.group("fixed") : entry.group("factor");
    double amount = Double.parseDouble(entry.group("sign") + (number == null ? "1" : number));
    if (Double.isInfinite(amount)) {
      throw new IllegalArgumentException("the cost %s is too large".formatted(number));
    }
    return new Entry(arguments, amount, argument);
  }
}
