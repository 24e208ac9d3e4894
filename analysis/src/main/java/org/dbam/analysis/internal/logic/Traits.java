package org.dbam.analysis.internal.logic;

import java.util.BitSet;
import java.util.IdentityHashMap;

/** What can be told of formulas and terms without a run. Each is looked at once, on one thread. */
public final class Traits {
  private final IdentityHashMap<Part, Found> known = new IdentityHashMap<>();

  private record Found(BitSet free, boolean temporal) {}

  /** Returns the variables that a part uses and does not bind. Do not change the set. */
  public BitSet free(Part part) {
    return of(part).free();
  }

  /** Says whether a part needs more than the state that it is evaluated in. */
  public boolean isTemporal(Part part) {
    return of(part).temporal();
  }

  private Found of(Part part) {
    Found found = known.get(part);
    if (found == null) {
      found = examine(part);
      known.put(part, found);
    }
    return found;
  }

  private Found examine(Part part) {
    BitSet free = new BitSet();
    boolean temporal = looksBeyondTheState(part);
    for (Part operand : part.operands()) {
      Found found = of(operand);
      free.or(found.free());
      temporal |= found.temporal();
    }
    if (part instanceof Term.Variable variable) {
      free.set(variable.number());
    } else if (part instanceof Formula.Exists exists) {
      clearBound(exists.selection(), free);
    } else if (part instanceof Term.Sum sum) {
      clearBound(sum.selection(), free);
    }
    return new Found(free, temporal);
  }

  private static boolean looksBeyondTheState(Part part) {
    return part instanceof Formula.Next
        || part instanceof Formula.Until
        || part instanceof Formula.Deadlock
        || part instanceof Term.Later
        || (part instanceof Formula.Exists exists && exists.fresh());
  }

  private static void clearBound(Selection selection, BitSet free) {
    selection.bindings().forEach(binding -> free.clear(binding.variable()));
  }
}
