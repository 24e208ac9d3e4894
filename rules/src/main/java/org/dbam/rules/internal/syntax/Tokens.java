package org.dbam.rules.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;

/** The cursor that the parsers share, and the phrases that all of them read. */
final class Tokens {
  private final Lexer lexer;
  private final IntUnaryOperator positions;
  private final Limit.Meter nesting = Limit.NESTING.newMeter();
  private final Map<String, Integer> references = new HashMap<>();
  private int previousEnd;

  Tokens(String text) {
    this(text, offset -> offset);
  }

  /** Reads a text that is not the author's, whose offsets stand for positions in one that is. */
  Tokens(String text, IntUnaryOperator positions) {
    this.lexer = new Lexer(text);
    this.positions = positions;
  }

  Token peek() {
    return lexer.token();
  }

  boolean at(Token token) {
    return lexer.token() == token;
  }

  /** Returns whether the next token is a word that is a keyword only in some places. */
  boolean atWord(String word) {
    return at(Token.NAME) && lexer.spelling().equals(word);
  }

  /** Returns where the next token starts. */
  int position() {
    return positions.applyAsInt(lexer.start());
  }

  /** Returns where the last token taken ends. */
  int previousEnd() {
    return previousEnd;
  }

  void advance() {
    if (at(Token.OPEN)) {
      nesting.charge(1, position());
    } else if (at(Token.CLOSE)) {
      nesting.refund(1);
    }
    previousEnd = lexer.end();
    lexer.advance();
  }

  boolean accept(Token token) {
    boolean found = at(token);
    if (found) {
      advance();
    }
    return found;
  }

  boolean acceptWord(String word) {
    return atWord(word) && accept(Token.NAME);
  }

  void expect(Token token) {
    expect(token, token.description());
  }

  void expect(Token token, String expected) {
    if (!accept(token)) {
      throw unexpected(expected);
    }
  }

  /** Takes a token of the given kind, and returns it as it is written. */
  String take(Token token) {
    if (token == Token.NAME && peek().isReserved()) {
      throw new SourceError(
          position(), "expected a name, but " + peek().description() + " is a reserved word");
    }
    if (token == Token.NAME && at(Token.CONTROL_NAME)) {
      throw unexpected("a name, which starts with a small letter");
    }
    String spelling = lexer.spelling();
    expect(token);
    return spelling;
  }

  Name name() {
    return new Name(position(), take(Token.NAME));
  }

  boolean atType() {
    return at(Token.INT) || at(Token.FLOAT) || at(Token.STRING);
  }

  Type type() {
    if (accept(Token.INT)) {
      return Type.INT;
    }
    if (accept(Token.FLOAT)) {
      return Type.FLOAT;
    }
    expect(Token.STRING, "a type");
    return Type.STRING;
  }

  long integer() {
    int position = position();
    String digits = take(Token.INTEGER).replace("_", "");
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw new SourceError(position, "this number is past the largest int, " + Long.MAX_VALUE);
    }
  }

  /** Takes a number that counts or indexes ports, sites or regions. */
  int smallInteger() {
    int position = position();
    long value = integer();
    if (value > Integer.MAX_VALUE) {
      throw new SourceError(position, "this number is too large: at most " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Takes one or more items with commas between them, and returns them in a new list. */
  <T> List<T> separated(Supplier<T> item) {
    List<T> items = new ArrayList<>(2);
    do {
      items.add(item.get());
    } while (accept(Token.COMMA));
    return items;
  }

  /** Takes one or more items between brackets. */
  <T> List<T> list(Token open, Supplier<T> item, Token close) {
    expect(open);
    return closed(separated(item), close);
  }

  /** Takes any number of items between brackets. */
  <T> List<T> listOrEmpty(Token open, Supplier<T> item, Token close) {
    expect(open);
    return closed(at(close) ? List.of() : separated(item), close);
  }

  /** Takes the bracket that ends a list. */
  <T> List<T> closed(List<T> items, Token close) {
    if (!accept(close)) {
      throw unexpected("',' or " + close.description());
    }
    return items;
  }

  /** Notes that a name refers to a declaration or an argument, rather than to a link. */
  Name refer(Name name) {
    references.merge(name.text(), 1, Integer::sum);
    return name;
  }

  Map<String, Integer> references() {
    return references;
  }

  SourceError unexpected(String expected) {
    String found = at(Token.END_OF_TEXT) ? peek().description() : "'" + lexer.spelling() + "'";
    return new SourceError(position(), "expected " + expected + ", but found " + found);
  }
}
