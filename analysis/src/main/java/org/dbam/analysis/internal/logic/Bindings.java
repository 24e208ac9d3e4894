package org.dbam.analysis.internal.logic;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/** The values of the variables that are in scope. It is an immutable value. */
public final class Bindings {
  public static final Bindings NONE = new Bindings(new Value[0]);

  private final @Nullable Value[] values;
  private final int hash;

  private Bindings(@Nullable Value[] values) {
    this.values = values;
    // The identities of neighbours are close together, and would collide in a plain sum.
    int mixed = 0;
    for (Value value : values) {
      mixed = HashCommon.mix(mixed + Objects.hashCode(value));
    }
    hash = mixed;
  }

  /** Binds the first variables. */
  public static Bindings of(List<Value> values) {
    return new Bindings(values.toArray(new Value[0]));
  }

  public Value get(int variable) {
    return Objects.requireNonNull(values[variable]);
  }

  /** Adds what a selection binds, given the value of each field of a match. */
  public Bindings with(Selection selection, IntFunction<Value> fields) {
    if (selection.bindings().isEmpty()) {
      return this;
    }
    int length = values.length;
    for (Selection.Binding binding : selection.bindings()) {
      length = Math.max(length, binding.variable() + 1);
    }
    @Nullable Value[] more = Arrays.copyOf(values, length);
    for (Selection.Binding binding : selection.bindings()) {
      more[binding.variable()] = fields.apply(binding.field());
    }
    return new Bindings(more);
  }

  /** Keeps just some of the variables, so that bindings which agree on those are equal. */
  public Bindings only(BitSet variables) {
    if (variables.isEmpty()) {
      return NONE;
    }
    @Nullable Value[] kept = new Value[variables.length()];
    for (int at = variables.nextSetBit(0); at >= 0; at = variables.nextSetBit(at + 1)) {
      kept[at] = values[at];
    }
    return new Bindings(kept);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bindings that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
