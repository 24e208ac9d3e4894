package org.dbam.cluster.internal.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.core.Action;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.rules.BigLanguage;

/**
 * The open rules of a model. They compute, and no code may travel, so they go as the text of the
 * least model that has them, each in a class of its own sort.
 *
 * @param text that model, or nothing if no rule is open
 */
record OpenRules(String text) {
  static OpenRules of(Model model) {
    List<PriorityClass> classes = new ArrayList<>();
    for (PriorityClass each : model.classes()) {
      List<Rule> open = each.rules().stream().filter(Rule::isOpen).toList();
      if (!open.isEmpty()) {
        classes.add(new PriorityClass(open, each.instantaneous()));
      }
    }
    if (classes.isEmpty()) {
      return new OpenRules("");
    }
    if (classes.stream().allMatch(PriorityClass::instantaneous)) {
      classes.add(new PriorityClass(List.of(anOrdinaryRule(model)), false));
    }
    StringBuilder text = new StringBuilder();
    try {
      BigLanguage.print(restrict(model, classes), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new OpenRules(text.toString());
  }

  /** Returns the rules in the order in which the model lists them. */
  List<Rule> rules() {
    if (text.isEmpty()) {
      return List.of();
    }
    return BigLanguage.parse("<open rules>", text, Map.of()).model().rules().stream()
        .filter(Rule::isOpen)
        .toList();
  }

  /** No model is valid without one. */
  private static Rule anOrdinaryRule(Model model) {
    return model.classes().stream()
        .filter(each -> !each.instantaneous())
        .findFirst()
        .orElseThrow()
        .rules()
        .get(0);
  }

  private static Model restrict(Model model, List<PriorityClass> classes) {
    Model.Builder least = Model.builder(model.kind(), Bigraph.par());
    model.signature().forEach(least::addFamily);
    classes.forEach(least::addClass);
    List<String> names =
        classes.stream().flatMap(each -> each.rules().stream()).map(Rule::name).distinct().toList();
    for (Action action : model.actions()) {
      List<String> kept = action.rules().stream().filter(names::contains).toList();
      if (!kept.isEmpty()) {
        least.addAction(new Action(action.name(), action.reward(), kept));
      }
    }
    return least.build();
  }
}
