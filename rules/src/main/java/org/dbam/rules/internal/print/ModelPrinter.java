package org.dbam.rules.internal.print;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dbam.core.Action;
import org.dbam.core.Bigraph;
import org.dbam.core.Condition;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.core.internal.Openings;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes a model from its values. They do not say how the instances of a family follow from their
 * arguments, so each instance gets a declaration of its own, such as {@code react r(3) = ...}. An
 * open rule does know, and brings the text of its own declaration.
 */
public final class ModelPrinter {
  private final Model model;
  private final Page page;

  // What has to be declared: by name, and then by the text of a reference.
  private final Map<String, Map<String, Rule>> rules = new LinkedHashMap<>();
  private final Map<String, Map<String, Bigraph>> patterns = new LinkedHashMap<>();

  /** The type of each argument of each family, where one of its instances shows it. */
  private final Map<String, @Nullable Type[]> types = new HashMap<>();

  private ModelPrinter(Model model, Page page) {
    this.model = model;
    this.page = page;
    for (PriorityClass priorityClass : model.classes()) {
      for (Rule rule : priorityClass.rules()) {
        checkTypes(rule.name(), rule.arguments(), rule::isOpenArgument);
        Rule earlier = family(rules, rule.name()).putIfAbsent(reference(rule), rule);
        if (earlier != null && !sameDeclaration(earlier, rule)) {
          throw ambiguous(rule.name());
        }
      }
    }
    for (Predicate predicate : model.predicates()) {
      if (rules.containsKey(predicate.name())) {
        throw ambiguous(predicate.name());
      }
      checkTypes(predicate.name(), predicate.arguments(), index -> false);
      Bigraph earlier =
          family(patterns, predicate.name()).putIfAbsent(reference(predicate), predicate.pattern());
      if (earlier != null && !earlier.equals(predicate.pattern())) {
        throw ambiguous(predicate.name());
      }
    }
  }

  /** Writes the whole text. */
  public static void print(Model model, Appendable out) throws IOException {
    Page page = new Page(out);
    new ModelPrinter(model, page).print();
    page.flush();
  }

  /** Writes one bigraph, as a declaration. */
  public static void print(String name, Bigraph bigraph, Appendable out) throws IOException {
    Page page = new Page(out);
    TermPrinter.print(bigraph, page.write("big " + Spelling.name(name) + " ="));
    page.write(";\n").flush();
  }

  private static <T> Map<String, T> family(Map<String, Map<String, T>> all, String name) {
    return all.computeIfAbsent(Spelling.name(name), unused -> new LinkedHashMap<>());
  }

  /** The placeholder for an open weight varies with the class, though the declaration does not. */
  private static boolean sameDeclaration(Rule one, Rule other) {
    return one.isOpen()
        ? Openings.declaration(one).equals(Openings.declaration(other))
        : one.equals(other);
  }

  private void checkTypes(String name, List<Value> arguments, IntPredicate isOpen) {
    @Nullable Type[] known = types.computeIfAbsent(name, unused -> new Type[arguments.size()]);
    if (known.length != arguments.size()) {
      throw ambiguous(name);
    }
    for (int index = 0; index < known.length; index++) {
      if (!isOpen.test(index)) {
        Type type = Type.of(arguments.get(index));
        if (known[index] != null && known[index] != type) {
          throw ambiguous(name);
        }
        known[index] = type;
      }
    }
  }

  private static IllegalArgumentException ambiguous(String name) {
    return new IllegalArgumentException(name + " names different rules or predicates");
  }

  private void print() throws IOException {
    for (Family family : model.signature()) {
      controls(family);
    }
    page.write("\n");
    reactions();
    for (Map<String, Bigraph> family : patterns.values()) {
      for (Map.Entry<String, Bigraph> pattern : family.entrySet()) {
        big(pattern.getKey(), pattern.getValue());
      }
    }
    String initial =
        Spelling.fresh("s0", name -> rules.containsKey(name) || patterns.containsKey(name));
    big(initial, model.initial());
    system(initial);
  }

  private void controls(Family family) throws IOException {
    boolean fun = family.parameters() > 0;
    page.write(family.atomic() ? "atomic " : "").write(family.ordered() ? "ordered " : "");
    page.write(fun ? "fun ctrl " : "ctrl ");
    page.write(Spelling.controlName(family.name()));
    if (fun) {
      page.write(
          IntStream.range(0, family.parameters())
              .mapToObj(index -> "p" + index)
              .collect(joining(", ", "(", ")")));
    }
    page.write(" = " + family.arity() + ";\n");
  }

  private void reactions() throws IOException {
    Map<String, Map<String, Rule>> left = new LinkedHashMap<>(rules);
    if (model.kind() == Model.Kind.NBRS) {
      for (Action action : model.actions()) {
        page.write("action " + Spelling.name(action.name()) + reward(action.reward()) + "\n");
        for (String name : action.rules()) {
          instances(requireNonNull(left.remove(name)));
        }
        page.write("end\n\n");
      }
    }
    for (Map<String, Rule> family : left.values()) {
      instances(family);
    }
  }

  private void instances(Map<String, Rule> family) throws IOException {
    for (Rule rule : family.values()) {
      if (rule.isOpen()) {
        page.write(Openings.declaration(rule));
      } else {
        instance(rule);
      }
      page.write(";\n\n");
    }
  }

  private void instance(Rule rule) throws IOException {
    page.write("react " + reference(rule) + " =");
    TermPrinter.print(rule.redex(), page);
    page.newLine(1);
    page.write(
        model.kind() == Model.Kind.BRS ? "-->" : "-[" + new Value.Real(rule.weight()) + "]->");
    TermPrinter.print(rule.reactum(), page);
    page.write(siteMap(rule));
    String lead = "\n  if";
    for (Condition condition : rule.conditions()) {
      page.write(lead).write(condition.negated() ? " !" : "");
      TermPrinter.print(condition.pattern(), page);
      page.write(Spelling.scope(condition.scope()));
      lead = ",";
    }
  }

  private static String siteMap(Rule rule) {
    int sites = rule.reactum().sites();
    boolean identity =
        sites == rule.redex().sites()
            && IntStream.range(0, sites).allMatch(site -> rule.instantiation(site) == site);
    return identity
        ? ""
        : IntStream.range(0, sites)
            .mapToObj(site -> Integer.toString(rule.instantiation(site)))
            .collect(joining(", ", " @[", "]"));
  }

  private void big(String head, Bigraph bigraph) throws IOException {
    page.write("big " + head + " =");
    TermPrinter.print(bigraph, page);
    page.write(";\n\n");
  }

  private void system(String initial) throws IOException {
    page.write("begin " + model.kind().keyword() + "\n  init " + initial + ";\n  rules = [");
    String separator = "";
    for (PriorityClass priorityClass : model.classes()) {
      page.write(separator).newLine(2).write(priorityClass.instantaneous() ? "(" : "{");
      commaSeparated(priorityClass.rules().stream().map(ModelPrinter::reference).toList());
      page.write(priorityClass.instantaneous() ? ")" : "}");
      separator = ",";
    }
    page.write("];\n");
    if (model.kind() == Model.Kind.ABRS) {
      page.write("  actions = [");
      commaSeparated(model.actions().stream().map(ModelPrinter::entry).toList());
      page.write("];\n");
    }
    if (!model.predicates().isEmpty()) {
      page.write("  preds = {");
      commaSeparated(model.predicates().stream().map(ModelPrinter::entry).toList());
      page.write("};\n");
    }
    page.write("end\n");
  }

  private void commaSeparated(List<String> items) throws IOException {
    for (int index = 0; index < items.size(); index++) {
      if (index > 0) {
        page.write(",").space(3);
      }
      page.write(items.get(index));
    }
  }

  private static String reference(Rule rule) {
    if (!rule.isOpen()) {
      return rule.name() + Spelling.arguments(rule.arguments());
    }
    StringJoiner reference = new StringJoiner(", ", rule.name() + "(", ")");
    for (int index = 0; index < rule.arguments().size(); index++) {
      reference.add(rule.isOpenArgument(index) ? "_" : Spelling.value(rule.arguments().get(index)));
    }
    return reference.toString();
  }

  private static String reference(Predicate predicate) {
    return predicate.name() + Spelling.arguments(predicate.arguments());
  }

  private static String entry(Action action) {
    return Spelling.name(action.name())
        + reward(action.reward())
        + " = "
        + Spelling.braces(action.rules());
  }

  private static String entry(Predicate predicate) {
    return reference(predicate) + reward(predicate.reward());
  }

  private static String reward(long reward) {
    return reward == 0 ? "" : "[" + Spelling.value(new Value.Int(reward)) + "]";
  }
}
