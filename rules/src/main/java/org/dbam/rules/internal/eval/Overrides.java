package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dbam.core.Value;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.print.Spelling;
import org.dbam.rules.internal.print.Template;
import org.dbam.rules.internal.syntax.Alphabet;
import org.dbam.rules.internal.syntax.Assignment;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;

/**
 * The constants set from outside the text. They take the place of the text's own declarations, both
 * in the model and in the text that is printed for it.
 */
public final class Overrides {
  private final SortedMap<String, Value> values;
  private final Template.Editor editor;
  private final Set<String> declared = new HashSet<>();

  Overrides(Map<String, Value> values, Template.Editor editor) {
    this.values = new TreeMap<>(values);
    this.editor = editor;
    this.values.forEach(
        (name, value) -> {
          if (value instanceof Value.Text text && !Alphabet.isStringContent(text.value())) {
            throw new SourceError(
                SourceError.NOWHERE,
                "-c sets " + name + " to a string with more than letters, digits, _, ' and -");
          }
        });
  }

  /** Evaluates {@code n=5,rate=0.1}. If a name comes twice, the last value holds. */
  public static Map<String, Value> parse(String text) {
    Calculator calculator = new Calculator(new Scope(Map.of()), Limit.STEPS.newMeter());
    Map<String, Value> values = new LinkedHashMap<>();
    for (Assignment assignment : Assignment.parseAll(text)) {
      values.put(assignment.name().text(), calculator.value(assignment.value()));
    }
    return Collections.unmodifiableMap(values);
  }

  boolean contains(String name) {
    return values.containsKey(name);
  }

  /** Returns the values for those names of a declaration that are set, in the declared type. */
  Map<String, Value> applyTo(Declaration.Values declaration) {
    Type type = declaration.type();
    Map<String, Value> applied = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (Name name : declaration.names()) {
      Value value = values.get(name.text());
      if (value == null) {
        others.add(name.text());
      } else if (Arithmetic.fits(value, type)) {
        applied.put(name.text(), Arithmetic.convert(value, type, name.position()));
      } else {
        throw new SourceError(
            name.position(),
            "%s is %s, but -c sets it to %s"
                .formatted(name, type.withArticle(), Type.describe(value)));
      }
    }
    if (!applied.isEmpty()) {
      declared.addAll(applied.keySet());
      rewrite(declaration, applied, others);
    }
    return applied;
  }

  /** Turns {@code int x, y = {1, 2};} with x set to 5 into {@code int y = {1, 2}; int x = 5;}. */
  private void rewrite(
      Declaration.Values declaration, Map<String, Value> applied, List<String> others) {
    List<String> constants = new ArrayList<>();
    applied.forEach((name, value) -> constants.add(constant(name, value)));
    String written = String.join(" ", constants);
    if (others.isEmpty()) {
      editor.replace(declaration.start(), declaration.end(), written);
    } else {
      String head = declaration.type().keyword() + " " + String.join(", ", others) + " = ";
      editor.replace(declaration.start(), declaration.domain().position(), head);
      editor.replace(declaration.end(), declaration.end(), " " + written);
    }
  }

  /** Checks that the text mentions each constant, and declares at its start those that need it. */
  void finish(Scope scope, Set<String> references, int start) {
    StringBuilder missing = new StringBuilder();
    values.forEach(
        (name, value) -> {
          if (!declared.contains(name) && !references.contains(name)) {
            throw unmentioned(name, scope, references);
          }
          if (!declared.contains(name) || scope.wasUsedUndeclared(name)) {
            missing.append(constant(name, value)).append('\n');
          }
        });
    editor.replace(start, start, missing.toString());
  }

  private static SourceError unmentioned(String name, Scope scope, Set<String> references) {
    Set<String> known = new HashSet<>(references);
    known.addAll(scope.declaredNames());
    return new SourceError(
        SourceError.NOWHERE,
        "-c sets %s, which the model never mentions%s"
            .formatted(name, Suggestions.didYouMean(name, known)));
  }

  private static String constant(String name, Value value) {
    return Type.of(value).keyword() + " " + name + " = " + Spelling.value(value) + ";";
  }
}
