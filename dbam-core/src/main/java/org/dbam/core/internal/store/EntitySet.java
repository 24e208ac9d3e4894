package org.dbam.core.internal.store;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of entities, as one bit for each. That is small enough to stay in the cache where a list
 * would not. The words that are not 0 are a set of the same kind, so the next entity is found in a
 * few steps however far away it is.
 */
final class EntitySet {
  private static final int BITS = 6;

  private long[] words = new long[1];

  /** Which words are not 0, once there are several. */
  private @Nullable EntitySet occupied;

  void add(int entity) {
    int at = entity >> BITS;
    if (at >= words.length) {
      grow(at);
    }
    long word = words[at];
    words[at] = word | (1L << entity);
    if (word == 0 && occupied != null) {
      occupied.add(at);
    }
  }

  /** Removes an entity that is in the set. */
  void remove(int entity) {
    int at = entity >> BITS;
    words[at] &= ~(1L << entity);
    if (words[at] == 0 && occupied != null) {
      occupied.remove(at);
    }
  }

  /** Returns the lowest entity that is not below a number, or NONE. */
  int from(int number) {
    int at = number >> BITS;
    if (at >= words.length) {
      return NONE;
    }
    long word = words[at] & (-1L << number);
    if (word == 0) {
      at = occupied == null ? NONE : occupied.from(at + 1);
      if (at == NONE) {
        return NONE;
      }
      word = words[at];
    }
    return (at << BITS) + Long.numberOfTrailingZeros(word);
  }

  void copyFrom(EntitySet other) {
    if (words.length != other.words.length) {
      words = new long[other.words.length];
      occupied = other.occupied == null ? null : new EntitySet();
    }
    System.arraycopy(other.words, 0, words, 0, words.length);
    if (occupied != null && other.occupied != null) {
      occupied.copyFrom(other.occupied);
    }
  }

  private void grow(int at) {
    if (occupied == null) {
      occupied = new EntitySet();
      if (words[0] != 0) {
        occupied.add(0);
      }
    }
    words = Arrays.copyOf(words, at + at / 2 + 1);
  }
}
