package org.dbam.cluster.internal.model;

import java.util.Iterator;
import java.util.List;
import org.dbam.core.Action;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.core.Value;

/**
 * A model as plain records. Its text would not do, since reading that renumbers nodes, and members
 * name the nodes of a rule to one another by number.
 */
record ModelImage(
    Model.Kind kind,
    List<Family> signature,
    int initial,
    List<ClassImage> classes,
    List<PredicateImage> predicates,
    List<Action> actions,
    OpenRules openRules,
    Album album) {

  /** A priority class. */
  record ClassImage(List<RuleImage> rules, boolean instantaneous) {}

  /** A predicate, with its pattern as a number in the album. */
  record PredicateImage(String name, List<Value> arguments, int pattern, long reward) {}

  static ModelImage of(Model model) {
    Album.Builder album = new Album.Builder(model.signature());
    return new ModelImage(
        model.kind(),
        model.signature(),
        album.add(model.initial()),
        model.classes().stream().map(each -> image(each, album)).toList(),
        model.predicates().stream().map(each -> image(each, album)).toList(),
        model.actions(),
        OpenRules.of(model),
        album.build());
  }

  private static ClassImage image(PriorityClass each, Album.Builder album) {
    return new ClassImage(
        each.rules().stream().map(rule -> RuleImage.of(rule, album)).toList(),
        each.instantaneous());
  }

  private static PredicateImage image(Predicate each, Album.Builder album) {
    return new PredicateImage(
        each.name(), each.arguments(), album.add(each.pattern()), each.reward());
  }

  Model toModel() {
    List<Bigraph> bigraphs = album.bigraphs(signature);
    Iterator<Rule> open = openRules.rules().iterator();
    Model.Builder model = Model.builder(kind, bigraphs.get(initial));
    signature.forEach(model::addFamily);
    for (ClassImage each : classes) {
      List<Rule> rules = each.rules().stream().map(rule -> rule.toRule(bigraphs, open)).toList();
      model.addClass(new PriorityClass(rules, each.instantaneous()));
    }
    for (PredicateImage each : predicates) {
      model.addPredicate(
          new Predicate(
              each.name(), each.arguments(), bigraphs.get(each.pattern()), each.reward()));
    }
    actions.forEach(model::addAction);
    return model.build();
  }
}
