package org.dbam.core.internal;

import java.util.Arrays;

/**
 * Names end to end in one array. A large state has hundreds of thousands, and as strings they would
 * be copied by every collection of garbage while it is read.
 */
public final class NameList {
  private char[] characters = new char[16];

  /** Name n lies from {@code starts[n]} up to {@code starts[n + 1]}. */
  private int[] starts = new int[8];

  private int size;

  /** Returns the number of names. */
  public int size() {
    return size;
  }

  /** Appends a name, and returns its index. */
  public int add(String name) {
    int end = starts[size] + name.length();
    if (end > characters.length) {
      characters = Arrays.copyOf(characters, Math.max(end, 2 * characters.length));
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    name.getChars(0, name.length(), characters, starts[size]);
    starts[size + 1] = end;
    return size++;
  }

  /** Returns the name at an index, as a new string. */
  public String get(int index) {
    return new String(characters, starts[index], starts[index + 1] - starts[index]);
  }

  /** Says whether the name at an index is this one. */
  public boolean is(int index, String name) {
    int start = starts[index];
    if (starts[index + 1] - start != name.length()) {
      return false;
    }
    for (int at = 0; at < name.length(); at++) {
      if (characters[start + at] != name.charAt(at)) {
        return false;
      }
    }
    return true;
  }
}
