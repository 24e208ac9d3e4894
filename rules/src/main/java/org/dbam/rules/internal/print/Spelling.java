package org.dbam.rules.internal.print;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.dbam.core.Condition;
import org.dbam.core.Value;
import org.dbam.rules.internal.syntax.Alphabet;

/** Spells names and values so that they read back exactly, and refuses those that would not. */
public final class Spelling {
  private Spelling() {}

  /** Returns an expression for a value. */
  public static String value(Value value) {
    if (value instanceof Value.Int integer && integer.value() == Long.MIN_VALUE) {
      // Its digits alone would overflow.
      return -Long.MAX_VALUE + " - 1";
    }
    if (value instanceof Value.Real real && Double.isNaN(real.value())) {
      return "inf - inf";
    }
    if (value instanceof Value.Text text && !Alphabet.isStringContent(text.value())) {
      throw unspellable("the string " + text);
    }
    return value.toString();
  }

  /** Returns the stem itself, or else the first of {@code stem_1}, {@code stem_2}... not taken. */
  public static String fresh(String stem, Predicate<String> taken) {
    String name = stem;
    for (int suffix = 1; taken.test(name); suffix++) {
      name = stem + "_" + suffix;
    }
    return name;
  }

  static String arguments(List<Value> values) {
    return values.isEmpty()
        ? ""
        : values.stream().map(Spelling::value).collect(joining(", ", "(", ")"));
  }

  static String braces(List<String> names) {
    return "{" + String.join(", ", names) + "}";
  }

  static String scope(Condition.Scope scope) {
    return scope == Condition.Scope.PARAM ? " in param" : " in ctx";
  }

  static String name(String name) {
    if (!Alphabet.isName(name)) {
      throw unspellable("the name '" + name + "'");
    }
    return name;
  }

  static String controlName(String name) {
    if (!Alphabet.isControlName(name)) {
      throw unspellable("the control '" + name + "'");
    }
    return name;
  }

  private static IllegalArgumentException unspellable(String what) {
    return new IllegalArgumentException("the .big language cannot spell " + what);
  }
}
