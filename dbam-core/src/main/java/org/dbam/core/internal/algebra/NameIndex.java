package org.dbam.core.internal.algebra;

import org.dbam.core.internal.NameList;

/** Numbers names from 0 in the order in which they come, without an object for each. */
final class NameIndex {
  /** The golden ratio in 64 bits, which spreads a character over the whole of a hash. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** How many characters in a row, such as the digits, hash to slots in a row. */
  private static final int ALIKE = 16;

  private final NameList names = new NameList();

  /** Open addressing: a name's hash above its number plus one, or 0 in a free slot. */
  private long[] slots = new long[2 * ALIKE];

  int size() {
    return names.size();
  }

  String name(int number) {
    return names.get(number);
  }

  /** Returns the number of a name, which is the next one if the name is new. */
  int number(String name) {
    int hash = hash(name);
    int mask = slots.length - 1;
    int at = hash & mask;
    for (; slots[at] != 0; at = (at + 1) & mask) {
      int number = (int) slots[at] - 1;
      if ((int) (slots[at] >> 32) == hash && names.is(number, name)) {
        return number;
      }
    }
    int number = names.add(name);
    slots[at] = ((long) hash << 32) | (number + 1);
    if (2 * size() > slots.length) {
      grow();
    }
    return number;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long slot : old) {
      if (slot != 0) {
        int at = (int) (slot >> 32) & mask;
        while (slots[at] != 0) {
          at = (at + 1) & mask;
        }
        slots[at] = slot;
      }
    }
  }

  /**
   * Unlike a string's own hash, this has no simple families of collisions. Names that differ only
   * in their last digit, as generated ones do, get slots side by side and so share cache lines.
   */
  private static int hash(String name) {
    long hash = 0;
    int last = 0;
    for (int at = 0; at < name.length(); at++) {
      hash = (hash ^ (hash >>> 32) ^ last) * SPREAD;
      last = name.charAt(at);
    }
    return (int) (((hash + last / ALIKE) * SPREAD) >>> 32) + last % ALIKE;
  }
}
