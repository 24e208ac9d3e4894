package org.dbam.reaction.internal.feed;

import static org.dbam.reaction.internal.trace.Quotations.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.reaction.RefusedUpdateException;

/**
 * The type of each argument of each family. As in a model's text, the first use fixes it: that in
 * the model if there is one, and otherwise that in the feed.
 */
final class ArgumentTypes {
  /** What the prototype of an open rule has for an argument of any type. */
  private static final Value PLACEHOLDER = new Value.Int(0);

  /** The strings that a model can spell. A state with any other could not be written out. */
  private static final Pattern STRING = Pattern.compile("[A-Za-z0-9_'-]*");

  private record Parameter(Family family, int index) {}

  private final Map<Parameter, Value> examples = new HashMap<>();

  ArgumentTypes(Model model) {
    learn(model.initial(), false);
    for (Rule rule : model.rules()) {
      learn(rule.redex(), rule.isOpen());
      learn(rule.reactum(), rule.isOpen());
      rule.conditions().forEach(condition -> learn(condition.pattern(), rule.isOpen()));
    }
    model.predicates().forEach(predicate -> learn(predicate.pattern(), false));
  }

  /** Takes note of a control that has come into the state. */
  void learn(Control control) {
    learn(control, false);
  }

  /**
   * Returns a control whose arguments have their types.
   *
   * @param first the first control of its family in the same update
   */
  Control fit(int edit, Control control, Control first) throws RefusedUpdateException {
    List<Value> fitted = new ArrayList<>();
    for (int index = 0; index < control.arguments().size(); index++) {
      Value example =
          examples.getOrDefault(
              new Parameter(control.family(), index), first.arguments().get(index));
      fitted.add(fit(edit, control.family(), index, control.arguments().get(index), example));
    }
    return new Control(control.family(), fitted);
  }

  /** Returns an argument with the type of an example. An int converts to a float, as in a model. */
  static Value fit(int edit, Family family, int index, Value value, Value example)
      throws RefusedUpdateException {
    if (value instanceof Value.Int && example instanceof Value.Real) {
      return new Value.Real(value.asDouble());
    }
    if (value.getClass() != example.getClass()) {
      throw new RefusedUpdateException(
          edit,
          "argument %d of %s is %s, not %s"
              .formatted(index, family.name(), typeOf(example), typeOf(value)));
    }
    return value;
  }

  static void checkSpelling(int edit, Value value) throws RefusedUpdateException {
    if (value instanceof Value.Text text && !STRING.matcher(text.value()).matches()) {
      throw new RefusedUpdateException(
          edit,
          quote(text.value())
              + " is not a string of a model, which has letters, digits, _, ' and -");
    }
  }

  private static String typeOf(Value value) {
    if (value instanceof Value.Int) {
      return "an int";
    }
    return value instanceof Value.Real ? "a float" : "a string";
  }

  private void learn(Bigraph bigraph, boolean open) {
    for (int node = 0; node < bigraph.nodes(); node++) {
      learn(bigraph.control(node), open);
    }
  }

  private void learn(Control control, boolean open) {
    for (int index = 0; index < control.arguments().size(); index++) {
      Value argument = control.arguments().get(index);
      if (!(open && argument.equals(PLACEHOLDER))) {
        examples.putIfAbsent(new Parameter(control.family(), index), argument);
      }
    }
  }
}
