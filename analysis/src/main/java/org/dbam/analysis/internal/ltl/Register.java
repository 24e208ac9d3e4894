package org.dbam.analysis.internal.ltl;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Numbers values in the order in which they come, so that no order depends on a hash. */
final class Register<T> {
  private final Object2IntMap<T> numbers = new Object2IntOpenHashMap<>();
  private final List<T> values = new ArrayList<>();

  /** Returns the number of a value, giving it the next if it has none. */
  int number(T value) {
    int number = numbers.getOrDefault(value, values.size());
    if (number == values.size()) {
      numbers.put(value, number);
      values.add(value);
    }
    return number;
  }

  T get(int number) {
    return values.get(number);
  }
}
