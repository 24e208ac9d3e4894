package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dbam.core.Value;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.eval.PatternScope;
import org.dbam.rules.internal.syntax.Name;
import org.jspecify.annotations.Nullable;

/**
 * The names that a property file and its model declare. A query is expanded long after it was read,
 * so each use of a name sees only the declarations that end before it.
 */
final class Glossary {
  private static final List<String> WORDS =
      List.of("true false deadlock not always eventually next exists forall count sum".split(" "));

  /** A named formula or term. */
  record Query(List<Name> parameters, Phrase body) {}

  private final PatternScope scope;
  private final Map<String, Query> queries = new HashMap<>();
  private final Set<String> properties = new HashSet<>();

  /** Where each declaration of this file ends. */
  private final Map<String, Integer> ends = new HashMap<>();

  /** The constants and bigraphs that a formula has used, whose meaning must therefore stay. */
  private final Set<String> borrowed = new HashSet<>();

  /** The names that patterns have bound in the declaration at hand. */
  private final Set<String> bound = new HashSet<>();

  private String declaring = "";

  Glossary(PatternScope scope) {
    this.scope = scope;
  }

  PatternScope scope() {
    return scope;
  }

  /** Refuses a name that a declaration cannot take. One of the model's is free until it is used. */
  void begin(Name name) {
    if (ends.containsKey(name.text())) {
      throw new SourceError(name.position(), name + " is declared twice");
    }
    if (borrowed.contains(name.text())) {
      throw new SourceError(
          name.position(), name + " is already in use above, as the model declares it");
    }
    declaring = name.text();
    bound.clear();
  }

  /** Puts a name in force from a position on. */
  void end(Name name, int position) {
    ends.putIfAbsent(name.text(), position);
    declaring = "";
  }

  void addQuery(Name name, Query query) {
    queries.put(name.text(), query);
  }

  void addProperty(Name name) {
    if (!properties.add(name.text())) {
      throw new SourceError(name.position(), "there is already a property " + name);
    }
    bound.clear();
  }

  void noteBound(Name variable) {
    bound.add(variable.text());
  }

  @Nullable Query query(Name name) {
    return isInForce(name) ? queries.get(name.text()) : null;
  }

  @Nullable Value constant(Name name) {
    Value value = isInScope(name) ? scope.constant(name.text()) : null;
    if (value != null) {
      borrow(name);
    }
    return value;
  }

  /** Notes that a constant or a bigraph is used. */
  void borrow(Name name) {
    borrowed.add(name.text());
  }

  boolean isBigraph(Name name) {
    return isInScope(name) && scope.isBigraph(name.text());
  }

  /** Returns whether a name is one that a formula can use. */
  boolean declares(Name name) {
    return query(name) != null || isBigraph(name) || isConstant(name);
  }

  boolean isConstant(Name name) {
    return isInScope(name) && scope.constant(name.text()) != null;
  }

  boolean takesArguments(Name name) {
    Query query = query(name);
    return query == null ? scope.takesArguments(name.text()) : !query.parameters().isEmpty();
  }

  private boolean isInForce(Name name) {
    return ends.getOrDefault(name.text(), Integer.MAX_VALUE) <= name.position();
  }

  private boolean isInScope(Name name) {
    return !ends.containsKey(name.text()) || isInForce(name);
  }

  /** Explains why a formula cannot use a name, given the variables that it could use. */
  SourceError unusable(Name name, Collection<String> variables) {
    String kind = isInScope(name) ? scope.describe(name.text()) : null;
    String reason;
    if (name.text().equals(declaring)) {
      reason = " is defined in terms of itself, without end";
    } else if (bound.contains(name.text())) {
      reason =
          " is not declared here, since a pattern binds it only for the body of its quantifier; write forall PATTERN : FORMULA, with this use in the formula";
    } else if (kind != null) {
      reason = " is " + kind + " of the model, which a property cannot use";
    } else if (WORDS.contains(name.text())) {
      reason = " cannot stand here as it is: it is a word of the language, and not a name";
    } else if (properties.contains(name.text())) {
      reason = " is a property, and only a query can be used by name";
    } else {
      List<String> known = new ArrayList<>(variables);
      scope.names().stream()
          .filter(it -> declares(new Name(name.position(), it)))
          .forEach(known::add);
      known.addAll(WORDS);
      reason = " is not declared" + Suggestions.didYouMean(name.text(), known);
    }
    return new SourceError(name.position(), name + reason);
  }
}
