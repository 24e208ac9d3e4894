package org.dbam.rules.internal.syntax;

/**
 * The words that a lexer has met lately. A large state repeats a few controls, and each name soon
 * after its last use, so most words need neither a new string nor a look-up among the keywords.
 */
final class RecentWords {
  private static final int SLOTS = 256;

  /** A word, and its kind. */
  record Word(String text, Token token) {}

  private final Word[] slots = new Word[SLOTS];

  /** Returns the word that spans a part of a text, given any hash of its characters. */
  Word of(String text, int start, int end, int hash) {
    int slot = hash & (SLOTS - 1);
    Word known = slots[slot];
    if (known != null && spells(known.text(), text, start, end)) {
      return known;
    }
    String word = text.substring(start, end);
    Token token = Alphabet.isUpper(word.charAt(0)) ? Token.CONTROL_NAME : Token.ofWord(word);
    slots[slot] = new Word(word, token);
    return slots[slot];
  }

  private static boolean spells(String word, String text, int start, int end) {
    return word.length() == end - start && text.startsWith(word, start);
  }
}
