package org.dbam.rules.internal.syntax;

import org.dbam.rules.internal.SourceError;

/** Cuts text into tokens, one at a time. The current token is its state, not an object. */
final class Lexer {
  private static final int END = -1;

  private final String text;
  private final RecentWords words;
  private Token token = Token.END_OF_TEXT;
  private String word = "";
  private int start;
  private int end;

  Lexer(String text) {
    this.text = text;
    words = new RecentWords();
    advance();
  }

  /** Starts at the token that another is at. */
  Lexer(Lexer other) {
    text = other.text;
    words = other.words;
    token = other.token;
    word = other.word;
    start = other.start;
    end = other.end;
  }

  Token token() {
    return token;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Says whether a line ends between an earlier offset and the current token. */
  boolean hasLineBreakSince(int offset) {
    return text.lastIndexOf('\n', start) >= offset;
  }

  /** Returns the current token as it is written. */
  String spelling() {
    return token == Token.NAME || token == Token.CONTROL_NAME ? word : text.substring(start, end);
  }

  void advance() {
    int next = skipBlanks(end);
    if (next == text.length()) {
      // The end is placed just after the last token, where a message has something to show.
      start = end;
      token = Token.END_OF_TEXT;
      return;
    }
    start = next;
    end = next + 1;
    char first = text.charAt(start);
    if (Alphabet.isLower(first) || Alphabet.isUpper(first)) {
      token = word(first);
    } else if (Alphabet.isDigit(first)) {
      token = number();
    } else {
      token = symbol(first);
    }
  }

  private int skipBlanks(int from) {
    int at = from;
    while (true) {
      int c = charAt(at);
      if (c == '#') {
        int newline = text.indexOf('\n', at);
        at = newline < 0 ? text.length() : newline;
      } else if (Alphabet.isSpace(c)) {
        at++;
      } else {
        return at;
      }
    }
  }

  private Token word(char first) {
    int hash = first;
    int next = charAt(end);
    while (Alphabet.isWordPart(next)) {
      hash = 31 * hash + next;
      next = charAt(++end);
    }
    if (next > 0x7F && !Alphabet.isSpace(next)) {
      // Or else the parser might blame the half of the word that comes before it.
      throw foreign(end);
    }
    word = words.of(text, start, end, hash);
    Token kind = Alphabet.isUpper(first) ? Token.CONTROL_NAME : Token.ofWord(word);
    if (kind.isReserved() && namesNode()) {
      throw new SourceError(start, "'" + word + "' is a reserved word, so it cannot name a node");
    }
    return kind;
  }

  /** Says whether an {@code @} and a control follow. In a rule, {@code id @ [0]} is in order. */
  private boolean namesNode() {
    int at = skipBlanks(end);
    return charAt(at) == '@' && Alphabet.isUpper(charAt(skipBlanks(at + 1)));
  }

  private Token number() {
    skipDigits();
    int integerEnd = end;
    if (take('.')) {
      skipDigits();
    }
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      int digits = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
      if (Alphabet.isDigit(charAt(digits))) {
        end = digits;
        skipDigits();
      }
    }
    return end == integerEnd ? Token.INTEGER : Token.REAL;
  }

  private void skipDigits() {
    while (Alphabet.isDigit(charAt(end)) || charAt(end) == '_') {
      end++;
    }
  }

  private Token symbol(char first) {
    return switch (first) {
      case '(' -> Token.OPEN;
      case ')' -> Token.CLOSE;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case '[' -> Token.OPEN_SQUARE;
      case ']' -> take("->") ? Token.CLOSE_WEIGHT : Token.CLOSE_SQUARE;
      case '|' -> take('|') ? Token.DOUBLE_BAR : Token.BAR;
      case '-' -> dash();
      case '+' -> Token.PLUS;
      case '*' -> Token.STAR;
      case '/' -> Token.SLASH;
      case '^' -> Token.CARET;
      case '.' -> Token.DOT;
      case ',' -> Token.COMMA;
      case ':' -> Token.COLON;
      case ';' -> Token.SEMICOLON;
      case '=' -> take('=') ? Token.DOUBLE_EQUALS : Token.EQUALS;
      case '@' -> Token.AT;
      case '!' -> take('=') ? Token.NOT_EQUALS : Token.BANG;
      case '<' -> take('=') ? Token.AT_MOST : Token.LESS;
      case '>' -> take('=') ? Token.AT_LEAST : Token.GREATER;
      case '_' -> Token.BLANK;
      case '"' -> string();
      case '&' -> ampersands();
      default -> throw foreign(start);
    };
  }

  private Token ampersands() {
    if (!take('&')) {
      throw new SourceError(start, foreign(start).reason() + " by itself; write and, or &&");
    }
    return Token.DOUBLE_AMPERSAND;
  }

  private SourceError foreign(int position) {
    return new SourceError(
        position, "the language has no character " + Alphabet.describe(text.codePointAt(position)));
  }

  private Token dash() {
    if (take("->") || take('>')) {
      return Token.ARROW;
    }
    return take('[') ? Token.OPEN_WEIGHT : Token.MINUS;
  }

  private Token string() {
    while (Alphabet.isStringPart(charAt(end))) {
      end++;
    }
    if (take('"')) {
      return Token.TEXT;
    }
    if (charAt(end) == END || charAt(end) == '\n') {
      throw new SourceError(start, "this string has no closing quote");
    }
    throw new SourceError(
        end,
        "a string holds only letters, digits, _, ' and -, not "
            + Alphabet.describe(text.codePointAt(end)));
  }

  private boolean take(char next) {
    boolean found = charAt(end) == next;
    if (found) {
      end++;
    }
    return found;
  }

  private boolean take(String rest) {
    boolean found = text.startsWith(rest, end);
    if (found) {
      end += rest.length();
    }
    return found;
  }

  private int charAt(int position) {
    return position < text.length() ? text.charAt(position) : END;
  }
}
