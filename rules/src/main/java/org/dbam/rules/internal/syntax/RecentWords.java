package org.dbam.rules.internal.syntax;

/**
 * The words that a lexer has met lately. A large state repeats a few controls, and each name soon
 * after its last use, so most words need no new string, and have had their hash computed.
 */
final class RecentWords {
  private static final int SLOTS = 256;

  private final String[] slots = new String[SLOTS];

  /** Returns the word that spans a part of a text, given any hash of its characters. */
  String of(String text, int start, int end, int hash) {
    int slot = hash & (SLOTS - 1);
    String known = slots[slot];
    if (known == null || known.length() != end - start || !text.startsWith(known, start)) {
      slots[slot] = text.substring(start, end);
    }
    return slots[slot];
  }
}
