package org.dbam.rules.internal.syntax;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The kinds of token. Those from {@link #ABS} on are the reserved words. */
public enum Token {
  CONTROL_NAME("a control, which starts with a capital letter"),
  NAME("a name"),
  INTEGER("a whole number"),
  REAL("a number"),
  TEXT("a string"),
  END_OF_TEXT("the end of the text"),

  OPEN("'('"),
  CLOSE("')'"),
  OPEN_BRACE("'{'"),
  CLOSE_BRACE("'}'"),
  OPEN_SQUARE("'['"),
  CLOSE_SQUARE("']'"),
  ARROW("'-->'"),
  OPEN_WEIGHT("'-['"),
  CLOSE_WEIGHT("']->'"),
  BAR("'|'"),
  DOUBLE_BAR("'||'"),
  PLUS("'+'"),
  MINUS("'-'"),
  STAR("'*'"),
  SLASH("'/'"),
  CARET("'^'"),
  DOT("'.'"),
  COMMA("','"),
  COLON("':'"),
  SEMICOLON("';'"),
  EQUALS("'='"),
  AT("'@'"),
  BANG("'!'"),
  BLANK("'_'"),
  LESS("'<'"),
  AT_MOST("'<='"),
  GREATER("'>'"),
  AT_LEAST("'>='"),
  DOUBLE_EQUALS("'=='"),
  NOT_EQUALS("'!='"),
  DOUBLE_AMPERSAND("'&&'"),

  ABS,
  ATOMIC,
  BEGIN,
  BIG,
  BRS,
  BY,
  CTRL,
  CTX,
  END,
  FLOAT,
  FUN,
  ID,
  IF,
  IN,
  INF,
  INIT,
  INT,
  MERGE,
  NBRS,
  PAR,
  PARAM,
  PBRS,
  PPAR,
  PREDS,
  REACT,
  RULES,
  SBRS,
  SHARE,
  SPLIT,
  STRING;

  private static final Map<String, Token> RESERVED = new HashMap<>();

  static {
    for (Token word : EnumSet.range(ABS, STRING)) {
      RESERVED.put(word.name().toLowerCase(Locale.ROOT), word);
    }
  }

  private final String description;

  Token(String description) {
    this.description = description;
  }

  Token() {
    this.description = "'" + name().toLowerCase(Locale.ROOT) + "'";
  }

  /** Returns the kind of a word that starts in lower case. */
  static Token ofWord(String word) {
    return RESERVED.getOrDefault(word, NAME);
  }

  /** Returns whether this is a word that cannot be a name. */
  public boolean isReserved() {
    return compareTo(ABS) >= 0;
  }

  /** Returns the words that follow "expected" in a message. */
  String description() {
    return description;
  }
}
