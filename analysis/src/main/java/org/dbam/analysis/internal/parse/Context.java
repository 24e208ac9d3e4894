package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and parameters that a phrase can see, the innermost first. */
record Context(Map<String, Local> locals, @Nullable Context outer) {
  static final Context EMPTY = new Context(Map.of(), null);

  /** What a name in a context stands for. */
  sealed interface Local {}

  /** What needs no more translation, such as a variable. */
  record Known(Meaning meaning) implements Local {}

  /** A phrase, and where it is written. As an argument of a query it is translated at each use. */
  record Closure(Phrase phrase, Context context) implements Local {}

  Context with(Map<String, Local> inner) {
    return new Context(inner, this);
  }

  @Nullable Local find(String name) {
    Local local = locals.get(name);
    return local != null || outer == null ? local : outer.find(name);
  }

  List<String> names() {
    List<String> names = outer == null ? new ArrayList<>() : outer.names();
    names.addAll(locals.keySet());
    return names;
  }
}
