package org.dbam.core;

import static org.dbam.core.internal.Words.count;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Checks the parts of a {@link Model}, in words that its author can act on. */
final class ModelChecks {
  private ModelChecks() {}

  static void checkGround(Bigraph state) {
    if (state.sites() > 0) {
      int parent = state.siteParent(0);
      String hint =
          parent < 0
              ? ""
              : ": a bare %s holds one, and the empty node is %1$s.1"
                  .formatted(state.control(parent));
      throw refusal(
          "the initial state must be ground, but it has %s%s", count(state.sites(), "site"), hint);
    }
    if (!state.isGround()) {
      throw refusal(
          "the initial state must be ground, but it has the inner name %s",
          state.innerNames().keySet().iterator().next());
    }
  }

  static void checkWeight(Model.Kind kind, Rule rule, boolean instantaneous) {
    double weight = rule.weight();
    if (kind == Model.Kind.BRS && weight != 1) {
      throw refusal("%s has a weight other than 1, which a brs cannot use", rule);
    }
    if (!instantaneous && Double.isInfinite(weight)) {
      throw refusal("%s has the weight inf, so it belongs in an instantaneous class (...)", rule);
    }
    if (kind == Model.Kind.SBRS && instantaneous && Double.isFinite(weight)) {
      throw refusal("%s is in an instantaneous class of an sbrs, so its rate must be inf", rule);
    }
    if (kind == Model.Kind.SBRS && weight == 0) {
      throw refusal("%s has the rate 0, and the rates of an sbrs must be positive", rule);
    }
  }

  static void checkWhole(Model model, List<Bigraph> bigraphs) {
    List<PriorityClass> classes = model.classes();
    if (!classes.isEmpty() && classes.stream().allMatch(PriorityClass::instantaneous)) {
      throw refusal("every class is instantaneous; at least one must be ordinary, as in {...}");
    }
    checkControls(model.signature(), bigraphs);
    if (model.kind().hasActions()) {
      checkActions(model);
    }
  }

  static void checkControls(List<Family> signature, List<Bigraph> bigraphs) {
    Map<String, Family> families = new HashMap<>();
    for (Family family : signature) {
      if (families.put(family.name(), family) != null) {
        throw refusal("the signature has %s twice", family.name());
      }
    }
    Set<Object> shapes = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Bigraph bigraph : bigraphs) {
      // The instances of a family share a shape, and so have the same families at the same nodes.
      if (shapes.add(bigraph.shape())) {
        for (int node = 0; node < bigraph.nodes(); node++) {
          checkControl(families, bigraph.control(node));
        }
      }
    }
  }

  private static void checkControl(Map<String, Family> families, Control control) {
    if (!control.family().equals(families.get(control.family().name()))) {
      throw refusal("the control %s is not in the signature", control);
    }
  }

  private static void checkActions(Model model) {
    Set<String> names = new HashSet<>();
    Map<String, String> actionOfRule = new HashMap<>();
    for (Action action : model.actions()) {
      if (!names.add(action.name())) {
        throw refusal("there are two actions named %s", action.name());
      }
      for (String rule : action.rules()) {
        String other = actionOfRule.put(rule, action.name());
        if (other != null) {
          throw refusal("%s is in the action %s, and again in %s", rule, other, action.name());
        }
      }
    }
    Set<String> unlisted = new TreeSet<>(actionOfRule.keySet());
    for (PriorityClass priorityClass : model.classes()) {
      for (Rule rule : priorityClass.rules()) {
        unlisted.remove(rule.name());
        if (!priorityClass.instantaneous() && !actionOfRule.containsKey(rule.name())) {
          throw refusal("%s is in an ordinary class, so it must belong to an action", rule.name());
        }
      }
    }
    if (!unlisted.isEmpty()) {
      throw refusal("%s is in an action, but in no class", unlisted.iterator().next());
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private static IllegalArgumentException refusal(String format, Object... arguments) {
    return new IllegalArgumentException(format.formatted(arguments));
  }
}
