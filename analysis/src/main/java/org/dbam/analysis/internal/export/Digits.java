package org.dbam.analysis.internal.export;

import it.unimi.dsi.fastutil.doubles.Double2ObjectMap;
import it.unimi.dsi.fastutil.doubles.Double2ObjectOpenHashMap;
import org.dbam.core.internal.Words;

/** Spells weights as BigraphER does. */
final class Digits {
  private static final int SIGNIFICANT = 4;

  /** Exact rounding is slow, and most systems have few distinct weights. */
  private final Double2ObjectMap<String> known = new Double2ObjectOpenHashMap<>();

  String of(double weight) {
    return known.computeIfAbsent(weight, (double unknown) -> Words.rounded(unknown, SIGNIFICANT));
  }
}
