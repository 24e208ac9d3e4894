package org.dbam.rules.internal.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.jspecify.annotations.Nullable;

/** The calls of {@code fun big} in progress. They are on the heap, so any depth will do. */
final class Calls {
  private record Frame(String name, Iterator<Step> rest) {}

  private final Scope scope;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Set<String> running = new HashSet<>();

  Calls(Scope scope) {
    this.scope = scope;
  }

  /** Starts a call, whose steps come next, and returns what is called. */
  Binding.FunBig start(Name name, Binding binding, Arguments arguments) {
    if (!(binding instanceof Binding.FunBig fun)) {
      throw Scope.mismatch(name, binding, "bigraph");
    }
    fun.parameters().check(name, arguments);
    // Every step of a body runs, whatever the arguments, so no recursion could end.
    if (!running.add(name.text())) {
      throw new SourceError(name.position(), name + " is defined in terms of itself, without end");
    }
    scope.enter(name.text(), fun.declaration().head().formals(), arguments);
    frames.push(new Frame(name.text(), fun.declaration().body().iterator()));
    return fun;
  }

  /** Returns how many calls are in progress. */
  int depth() {
    return frames.size();
  }

  /**
   * Returns the next step, with its arguments in scope, or null once every call beyond a depth has
   * ended.
   */
  @Nullable Step next(int depth) {
    while (depth() > depth) {
      Iterator<Step> rest = frames.element().rest();
      if (rest.hasNext()) {
        return rest.next();
      }
      returnTo(depth() - 1);
    }
    return null;
  }

  /** Ends the calls beyond a depth, whatever steps they have left. */
  void returnTo(int depth) {
    while (depth() > depth) {
      running.remove(frames.pop().name());
      scope.leave();
    }
  }
}
