package org.dbam.rules.internal.eval;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.internal.Remark;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;

/** The controls declared so far. Equal controls are one object, however many nodes have them. */
final class Signature {
  private record Entry(Family family, Parameters parameters, Map<List<Value>, Control> controls) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** The controls without arguments that have been used, which most nodes of a state have. */
  private final Map<String, Control> plain = new HashMap<>();

  private final Consumer<Remark> remarks;

  Signature(Consumer<Remark> remarks) {
    this.remarks = remarks;
  }

  void declare(int position, Family family) {
    Entry earlier = entries.get(family.name());
    if (earlier != null) {
      remarks.accept(Remark.replaced(position, family.name()));
      if (earlier.family().equals(family)) {
        return;
      }
      if (!earlier.controls().isEmpty()) {
        throw new SourceError(
            position, family.name() + " is already in use, with a different declaration");
      }
    }
    entries.put(
        family.name(), new Entry(family, new Parameters(family.parameters()), new HashMap<>()));
  }

  /** Returns the same families and types, without the controls, of which there may be millions. */
  Signature copy() {
    Signature copy = new Signature(remark -> {});
    entries.forEach(
        (name, entry) ->
            copy.entries.put(
                name, new Entry(entry.family(), entry.parameters().copy(), new HashMap<>())));
    return copy;
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  Family family(Name name) {
    return entry(name).family();
  }

  Control control(Name name, List<Value> arguments) {
    Control control = arguments.isEmpty() ? plain.get(name.text()) : null;
    return control == null ? lookUp(name, arguments) : control;
  }

  private Control lookUp(Name name, List<Value> arguments) {
    Entry entry = entry(name);
    Control control = entry.controls().get(arguments);
    if (control == null) {
      entry.parameters().check(name, Arguments.of(arguments));
      control = new Control(entry.family(), arguments);
      entry.controls().put(control.arguments(), control);
      if (arguments.isEmpty()) {
        plain.put(name.text(), control);
      }
    }
    return control;
  }

  /** Returns a new object for a control whose open arguments are placeholders. */
  Control placeholder(Name name, Arguments arguments) {
    Entry entry = entry(name);
    entry.parameters().check(name, arguments);
    return new Control(entry.family(), arguments.values());
  }

  Parameters parameters(Name name) {
    return entry(name).parameters();
  }

  private Entry entry(Name name) {
    Entry entry = entries.get(name.text());
    if (entry == null) {
      throw new SourceError(
          name.position(),
          "the control "
              + name
              + " is not declared"
              + Suggestions.didYouMean(name.text(), entries.keySet()));
    }
    return entry;
  }

  List<String> names() {
    return List.copyOf(entries.keySet());
  }

  List<Family> families() {
    return entries.values().stream().map(Entry::family).toList();
  }
}
