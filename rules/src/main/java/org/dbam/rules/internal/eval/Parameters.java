package org.dbam.rules.internal.eval;

import static java.util.Objects.requireNonNull;
import static org.dbam.core.internal.Words.count;

import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** The parameters of one family: how many there are, and the types that their first use set. */
final class Parameters {
  private final @Nullable Type[] types;

  Parameters(int count) {
    types = new Type[count];
  }

  /** Returns parameters with the same types so far, which learn on their own from here. */
  Parameters copy() {
    Parameters copy = new Parameters(size());
    System.arraycopy(types, 0, copy.types, 0, size());
    return copy;
  }

  int size() {
    return types.length;
  }

  /** Returns the type of a parameter, unless no use has set it yet. */
  @Nullable Type type(int index) {
    return types[index];
  }

  /** Checks the number of the arguments, and the types of those that are not open. */
  void check(Name use, Arguments arguments) {
    if (arguments.size() != size()) {
      throw new SourceError(
          use.position(),
          "%s takes %s, but is given %s"
              .formatted(use, count(size(), "argument"), count(arguments.size(), "argument")));
    }
    for (int index = 0; index < size(); index++) {
      Value argument = arguments.value(index);
      if (argument != null && !adopt(index, Type.of(argument))) {
        throw conflict(use, index, Type.describe(argument));
      }
    }
  }

  /** Checks an open argument, of which only the type is known. */
  void check(Name use, int index, Type type) {
    if (!adopt(index, type)) {
      throw conflict(use, index, type.withArticle());
    }
  }

  /** Sets the type of a parameter unless it has one, and returns whether that is its type. */
  boolean adopt(int index, Type type) {
    if (types[index] == null) {
      types[index] = type;
    }
    return types[index] == type;
  }

  private SourceError conflict(Name use, int index, String found) {
    return new SourceError(
        use.position(),
        "argument %d of %s was %s when first used, but here it is %s"
            .formatted(index + 1, use, requireNonNull(types[index]).withArticle(), found));
  }
}
