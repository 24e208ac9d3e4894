package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.dbam.analysis.internal.parse.Phrase.Bounds;
import org.dbam.analysis.internal.parse.Phrase.Matches;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Token;
import org.dbam.rules.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Parses the body of one query or property by recursive descent, with a method for each precedence
 * from the loosest on. A chain of operators is a loop, so only nesting counts against the limit.
 */
final class PhraseParser {
  private final Tokens tokens;
  private final Lookout lookout;
  private final Limit.Meter depth = Limit.DEPTH.newMeter();

  PhraseParser(Tokens tokens, Lookout lookout) {
    this.tokens = tokens;
    this.lookout = lookout;
  }

  Phrase phrase() {
    return nested(this::implication);
  }

  private Phrase nested(Supplier<Phrase> part) {
    depth.charge(1, tokens.position());
    Phrase phrase = part.get();
    depth.refund(1);
    return phrase;
  }

  /** Reads {@code a implies b implies c} as {@code not a or not b or c}. */
  private Phrase implication() {
    List<Phrase> operands = new ArrayList<>();
    Phrase last = disjunction();
    while (tokens.acceptWord("implies")) {
      operands.add(not(last));
      last = disjunction();
    }
    if (tokens.at(Token.ARROW) || tokens.at(Token.CLOSE_WEIGHT)) {
      throw new SourceError(tokens.position(), "a formula has no arrows; write implies");
    }
    operands.add(last);
    return junction(Operator.OR, operands);
  }

  private Phrase disjunction() {
    return junction(
        Operator.OR,
        this::conjunction,
        () -> tokens.acceptWord("or") || tokens.accept(Token.DOUBLE_BAR));
  }

  private Phrase conjunction() {
    return junction(
        Operator.AND,
        this::until,
        () -> tokens.acceptWord("and") || tokens.accept(Token.DOUBLE_AMPERSAND));
  }

  private static Phrase junction(
      Operator operator, Supplier<Phrase> operand, BooleanSupplier separator) {
    List<Phrase> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (separator.getAsBoolean());
    return junction(operator, operands);
  }

  private static Phrase junction(Operator operator, List<Phrase> operands) {
    Phrase first = operands.get(0);
    return operands.size() == 1 ? first : new Phrase.Junction(first.position(), operator, operands);
  }

  private Phrase until() {
    Phrase left = comparison();
    if (!tokens.atWord("until")) {
      return left;
    }
    Name word = tokens.name();
    return new Phrase.Until(left.position(), word, bounds(), left, nested(this::until));
  }

  private @Nullable Bounds bounds() {
    if (!tokens.accept(Token.OPEN_SQUARE)) {
      return null;
    }
    Phrase from = phrase();
    tokens.expect(Token.COMMA, "',', since bounds are [from, to]");
    Phrase to = phrase();
    tokens.expect(Token.CLOSE_SQUARE);
    return new Bounds(from, to);
  }

  private Phrase comparison() {
    Phrase left = sum();
    Operator relation = Operator.comparison(tokens.peek());
    if (relation == null) {
      return left;
    }
    Operation operation = take(relation);
    if (relation == Operator.EQUAL && tokens.at(Token.GREATER)) {
      throw new SourceError(operation.position(), "there is no '=>'; write implies, or >=");
    }
    Phrase right = sum();
    if (Operator.comparison(tokens.peek()) != null) {
      throw new SourceError(
          tokens.position(), "comparisons do not chain; join them with and, as in 0 < n and n < 9");
    }
    return new Phrase.Comparison(left.position(), operation, left, right);
  }

  private Phrase sum() {
    return chain(Operator.ADD, this::product);
  }

  private Phrase product() {
    return chain(Operator.MULTIPLY, this::power);
  }

  /** Parses operands with operators between them that bind as tightly as a given one. */
  private Phrase chain(Operator rank, Supplier<Phrase> operand) {
    Phrase first = operand.get();
    List<Phrase> operands = new ArrayList<>(List.of(first));
    List<Operation> operations = new ArrayList<>();
    Operator next = Operator.arithmetic(tokens.peek());
    while (next != null && next.precedence() == rank.precedence()) {
      operations.add(take(next));
      operands.add(operand.get());
      next = Operator.arithmetic(tokens.peek());
    }
    return operations.isEmpty() ? first : new Phrase.Chain(first.position(), operands, operations);
  }

  private Phrase power() {
    Phrase base = operand();
    if (!tokens.at(Token.CARET)) {
      return base;
    }
    Operation operation = take(Operator.POWER);
    return new Phrase.Chain(
        base.position(), List.of(base, nested(this::power)), List.of(operation));
  }

  private Operation take(Operator operator) {
    Operation operation = new Operation(tokens.position(), operator);
    tokens.advance();
    return operation;
  }

  /** A prefix may begin any operand, and takes all that binds more tightly than it does. */
  private Phrase operand() {
    int position = tokens.position();
    if (tokens.accept(Token.MINUS)) {
      return new Phrase.Unary(position, Operator.NEGATE, nested(this::product));
    }
    if (tokens.accept(Token.BANG) || accept("not")) {
      return new Phrase.Not(position, nested(this::comparison));
    }
    if (at("always") || at("eventually")) {
      return modality();
    }
    if (accept("next")) {
      Bounds bounds = bounds();
      boolean bracketed = tokens.at(Token.OPEN) && !lookout.atPattern(tokens);
      return new Phrase.Next(position, bounds, bracketed ? bracket() : nested(this::comparison));
    }
    if (at("exists") || at("forall")) {
      return quantifier();
    }
    return at("count") || at("sum") ? aggregate() : atom();
  }

  private Phrase modality() {
    Name word = tokens.name();
    Bounds bounds = bounds();
    Phrase operand = nested(this::comparison);
    return word.text().equals("always")
        ? not(new Phrase.Until(word.position(), word, bounds, null, not(operand)))
        : new Phrase.Until(word.position(), word, bounds, null, operand);
  }

  private Phrase quantifier() {
    Name word = tokens.name();
    boolean universal = word.text().equals("forall");
    boolean fresh = accept("new");
    Matches matches = matches();
    Phrase body = null;
    if (universal) {
      tokens.expect(Token.COLON, "':' and what must hold of each match");
      body = not(phrase());
    } else if (tokens.accept(Token.COLON)) {
      body = phrase();
    }
    Phrase some = new Phrase.Exists(word.position(), fresh, matches, body);
    if (fresh) {
      Name words = new Name(word.position(), word + " new");
      some = new Phrase.Until(word.position(), words, null, null, some);
    }
    return universal ? not(some) : some;
  }

  private Phrase aggregate() {
    Name word = tokens.name();
    tokens.expect(Token.OPEN, "'(' and a pattern");
    Matches matches = matches();
    Phrase summand = null;
    if (word.text().equals("sum")) {
      tokens.expect(Token.COLON, "':' and the term to add up");
      summand = phrase();
    }
    tokens.expect(Token.CLOSE, "an operator or ')'");
    return new Phrase.Sum(word.position(), matches, summand);
  }

  /** A comma in a {@code where} means and, as it does in the guard of a rule. */
  private Matches matches() {
    Phrase pattern = patternParser().parse();
    return new Matches(
        pattern,
        tokens.acceptWord("where") ? junction(Operator.AND, tokens.separated(this::phrase)) : null);
  }

  private Phrase atom() {
    int position = tokens.position();
    if (lookout.atPattern(tokens)) {
      return patternParser().parseAsFormula();
    }
    if (tokens.at(Token.OPEN)) {
      return bracket();
    }
    if (tokens.accept(Token.ABS)) {
      return new Phrase.Unary(position, Operator.ABS, bracket());
    }
    if (tokens.accept(Token.BLANK)) {
      return new Phrase.Blank(position);
    }
    if (tokens.at(Token.NAME)) {
      Name name = tokens.name();
      return new Phrase.Call(
          name,
          tokens.at(Token.OPEN) ? tokens.list(Token.OPEN, this::phrase, Token.CLOSE) : List.of());
    }
    Value value = tokens.literal();
    if (value == null) {
      throw tokens.unexpected("a formula or a term");
    }
    return new Phrase.Literal(position, value);
  }

  private Phrase bracket() {
    tokens.expect(Token.OPEN);
    Phrase inside = phrase();
    tokens.expect(Token.CLOSE, "an operator or ')'");
    return inside;
  }

  private PatternParser patternParser() {
    return new PatternParser(tokens, lookout, this::phrase);
  }

  private boolean at(String keyword) {
    return lookout.atKeyword(tokens, keyword);
  }

  private boolean accept(String keyword) {
    return at(keyword) && tokens.acceptWord(keyword);
  }

  private static Phrase not(Phrase operand) {
    return new Phrase.Not(operand.position(), operand);
  }
}
