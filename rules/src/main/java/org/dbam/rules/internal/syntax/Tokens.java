package org.dbam.rules.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.jspecify.annotations.Nullable;

/** The cursor that the parsers share, and the phrases that all of them read. */
public final class Tokens {
  private final Lexer lexer;
  private final IntUnaryOperator positions;
  private final Limit.Meter nesting = Limit.NESTING.newMeter();
  private final Map<String, Integer> references = new HashMap<>();
  private int previousEnd;

  /** Starts at the beginning of a text. */
  public Tokens(String text) {
    this(text, offset -> offset);
  }

  /** Reads a text that is not the author's, whose offsets stand for positions in one that is. */
  Tokens(String text, IntUnaryOperator positions) {
    this(new Lexer(text), positions);
  }

  private Tokens(Lexer lexer, IntUnaryOperator positions) {
    this.lexer = lexer;
    this.positions = positions;
  }

  /** Returns a cursor at the same token, which can look ahead while this one stays. */
  public Tokens fork() {
    return new Tokens(new Lexer(lexer), positions);
  }

  /** Returns the next token as it is written. */
  public String spelling() {
    return lexer.spelling();
  }

  /** Returns the kind of the next token. */
  public Token peek() {
    return lexer.token();
  }

  /** Returns whether the next token is of a kind. */
  public boolean at(Token token) {
    return lexer.token() == token;
  }

  /** Returns whether the next token is a word that is a keyword only in some places. */
  public boolean atWord(String word) {
    return at(Token.NAME) && lexer.spelling().equals(word);
  }

  /** Returns where the next token starts. */
  public int position() {
    return positions.applyAsInt(lexer.start());
  }

  /** Returns where the last token taken ends. */
  int previousEnd() {
    return previousEnd;
  }

  /** Takes the next token. */
  public void advance() {
    if (at(Token.OPEN)) {
      nesting.charge(1, position());
    } else if (at(Token.CLOSE)) {
      nesting.refund(1);
    }
    previousEnd = lexer.end();
    lexer.advance();
  }

  /** Takes the next token if it is of a kind. */
  public boolean accept(Token token) {
    boolean found = at(token);
    if (found) {
      advance();
    }
    return found;
  }

  /** Takes the next token if it is a certain word. */
  public boolean acceptWord(String word) {
    return atWord(word) && accept(Token.NAME);
  }

  /** Takes a token that must come next. */
  public void expect(Token token) {
    expect(token, token.description());
  }

  /** Takes a token that must come next, or says what was expected. */
  public void expect(Token token, String expected) {
    if (!accept(token)) {
      throw token == Token.SEMICOLON ? unended(expected) : unexpected(expected);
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

  /** Takes a name. */
  public Name name() {
    return new Name(position(), take(Token.NAME));
  }

  /** Returns whether a type comes next. */
  public boolean atType() {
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

  /** Takes a number or a string, if one comes next. */
  public @Nullable Value literal() {
    return switch (peek()) {
      case INTEGER -> new Value.Int(integer());
      case REAL -> new Value.Real(Double.parseDouble(take(Token.REAL).replace("_", "")));
      case TEXT -> new Value.Text(take(Token.TEXT).replace("\"", ""));
      case INF -> {
        advance();
        yield new Value.Real(Double.POSITIVE_INFINITY);
      }
      default -> null;
    };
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
  public <T> List<T> separated(Supplier<T> item) {
    List<T> items = new ArrayList<>(2);
    do {
      items.add(item.get());
    } while (accept(Token.COMMA));
    return items;
  }

  /** Takes one or more items between brackets. */
  public <T> List<T> list(Token open, Supplier<T> item, Token close) {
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

  /** Returns the error for a missing ';', which is seldom the fault of the line that follows. */
  public SourceError unended(String expected) {
    SourceError error = unexpected(expected);
    return lexer.hasLineBreakSince(previousEnd)
        ? new SourceError(error.position(), error.reason() + "; is a ';' missing above?")
        : error;
  }

  /** Returns the error that blames the next token. */
  public SourceError unexpected(String expected) {
    String found = at(Token.END_OF_TEXT) ? peek().description() : "'" + lexer.spelling() + "'";
    return new SourceError(position(), "expected " + expected + ", but found " + found);
  }
}
