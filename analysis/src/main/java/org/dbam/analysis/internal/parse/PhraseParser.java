package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import org.dbam.analysis.internal.parse.Phrase.Bounds;
import org.dbam.analysis.internal.parse.Phrase.Matches;
import org.dbam.core.Value;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Token;
import org.dbam.rules.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Parses the body of one query or property by precedence climbing. A chain of operators is a loop,
 * so only nesting takes stack, and counts against the limit.
 */
final class PhraseParser {
  /** The operators on two operands, from the tightest to the loosest. */
  private enum Rank {
    POWER,
    PRODUCT,
    SUM,
    COMPARISON,
    UNTIL,
    AND,
    OR,
    IMPLIES
  }

  private final Tokens tokens;
  private final Prescan prescan;
  private final Limit.Meter depth = Limit.DEPTH.newMeter();
  private final Slips slips;
  private final Habits habits;

  /** The names that have stood as operands so far. */
  private final List<String> uses = new ArrayList<>();

  PhraseParser(Tokens tokens, Prescan prescan, Slips slips) {
    this.tokens = tokens;
    this.prescan = prescan;
    this.slips = slips;
    habits = new Habits(tokens, prescan);
  }

  /** Parses the rest of the declaration. */
  Phrase body() {
    Phrase body = phrase();
    close(Token.SEMICOLON, "';'");
    return body;
  }

  /** Takes the token that ends a phrase, or guesses what was meant by the one that is there. */
  private void close(Token end, String spelling) {
    if (tokens.accept(end)) {
      return;
    }
    String advice =
        switch (tokens.spelling()) {
          case "->", "-->" -> "; write implies instead";
          case "where", ":" -> "; it can only follow the pattern of exists, forall, count or sum";
          case "U" -> "; write until instead";
          case "within" -> "; " + Habits.BOUNDS;
          case "|" -> "; it joins bigraphs, and or joins formulas";
          default -> Suggestions.didYouMean(tokens.spelling(), Prescan.CONNECTIVES);
        };
    String expected = "an operator or " + spelling;
    if (end == Token.SEMICOLON && advice.isEmpty()) {
      throw tokens.unended(expected);
    }
    SourceError error = tokens.unexpected(expected);
    throw new SourceError(error.position(), error.reason() + advice);
  }

  private Phrase phrase() {
    return phrase(Rank.IMPLIES);
  }

  /** Parses an operand, and all that operators of at least some rank join to it. */
  private Phrase phrase(Rank loosest) {
    int start = tokens.position();
    depth.charge(1, start);
    Phrase phrase = operand();
    for (Rank rank : EnumSet.range(Rank.POWER, loosest)) {
      phrase =
          switch (rank) {
            case POWER -> chain(phrase, Operator.POWER, Rank.POWER);
            case PRODUCT -> chain(phrase, Operator.MULTIPLY, Rank.POWER);
            case SUM -> chain(phrase, Operator.ADD, Rank.PRODUCT);
            case COMPARISON -> comparison(phrase);
            case UNTIL -> until(phrase);
            case AND -> junction(phrase, Operator.AND, Token.DOUBLE_AMPERSAND, Rank.UNTIL);
            case OR -> junction(phrase, Operator.OR, Token.DOUBLE_BAR, Rank.AND);
            case IMPLIES -> implication(phrase, start);
          };
    }
    depth.refund(1);
    return phrase;
  }

  /** Reads {@code a implies b implies c} as {@code not a or not b or c}. */
  private Phrase implication(Phrase first, int firstStart) {
    List<Phrase> operands = new ArrayList<>();
    Phrase last = first;
    int start = firstStart;
    while (tokens.acceptWord("implies")) {
      slips.notePremise(last, start);
      start = tokens.position();
      operands.add(not(last));
      last = phrase(Rank.OR);
    }
    operands.add(last);
    return junction(Operator.OR, operands);
  }

  private Phrase junction(Phrase first, Operator operator, Token symbol, Rank tighter) {
    List<Phrase> operands = new ArrayList<>(List.of(first));
    while (tokens.acceptWord(operator.symbol()) || tokens.accept(symbol)) {
      operands.add(phrase(tighter));
    }
    return junction(operator, operands);
  }

  private static Phrase junction(Operator operator, List<Phrase> operands) {
    Phrase first = operands.get(0);
    return operands.size() == 1 ? first : new Phrase.Junction(first.position(), operator, operands);
  }

  private Phrase until(Phrase left) {
    if (!tokens.atWord("until")) {
      return left;
    }
    Name word = tokens.name();
    return new Phrase.Until(left.position(), word, bounds(), left, phrase(Rank.UNTIL));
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

  private Phrase comparison(Phrase left) {
    Operator relation = Operator.comparison(tokens.peek());
    if (relation == null) {
      return left;
    }
    Operation operation = take(relation);
    if (relation == Operator.EQUAL && tokens.at(Token.GREATER)) {
      throw new SourceError(operation.position(), "there is no '=>'; write implies, or >=");
    }
    Phrase right = phrase(Rank.SUM);
    if (Operator.comparison(tokens.peek()) != null) {
      throw new SourceError(
          tokens.position(), "comparisons do not chain; join them with and, as in 0 < n and n < 9");
    }
    return new Phrase.Comparison(left.position(), operation, left, right);
  }

  /** Parses the operators that bind just as tightly as a given one, and their operands. */
  private Phrase chain(Phrase first, Operator peer, Rank tighter) {
    List<Phrase> operands = new ArrayList<>(List.of(first));
    List<Operation> operations = new ArrayList<>();
    Operator next = Operator.arithmetic(tokens.peek());
    while (next != null && next.precedence() == peer.precedence()) {
      operations.add(take(next));
      operands.add(phrase(tighter));
      next = Operator.arithmetic(tokens.peek());
    }
    return operations.isEmpty() ? first : new Phrase.Chain(first.position(), operands, operations);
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
      return new Phrase.Unary(position, Operator.NEGATE, phrase(Rank.PRODUCT));
    }
    if (tokens.accept(Token.BANG) || accept("not")) {
      return new Phrase.Not(position, phrase(Rank.COMPARISON));
    }
    if (at("always") || at("eventually")) {
      return modality();
    }
    if (accept("next")) {
      Bounds bounds = bounds();
      boolean bracketed = tokens.at(Token.OPEN) && !prescan.atPattern(tokens);
      return new Phrase.Next(position, bounds, bracketed ? bracket() : phrase(Rank.COMPARISON));
    }
    if (at("exists") || at("forall")) {
      return quantifier();
    }
    return at("count") || at("sum") ? aggregate() : atom();
  }

  private Phrase modality() {
    Name word = tokens.name();
    Bounds bounds = bounds();
    habits.refuseWithin();
    Phrase operand = phrase(Rank.COMPARISON);
    return word.text().equals("always")
        ? not(new Phrase.Until(word.position(), word, bounds, null, not(operand)))
        : new Phrase.Until(word.position(), word, bounds, null, operand);
  }

  private Phrase quantifier() {
    Name word = tokens.name();
    boolean universal = word.text().equals("forall");
    boolean fresh = accept("new");
    habits.refuseAsPattern(word);
    Phrase pattern = patternParser().parse(!universal);
    int governed = uses.size();
    Matches matches = matches(pattern);
    Phrase body = null;
    if (universal) {
      tokens.expect(Token.COLON, "':' and what must hold of each match");
      body = not(phrase());
    } else if (tokens.accept(Token.COLON)) {
      body = phrase();
    }
    examineConstants(pattern, governed);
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
    habits.refuseAsPattern(word);
    Phrase pattern = patternParser().parse(false);
    int governed = uses.size();
    Matches matches = matches(pattern);
    Phrase summand = null;
    if (word.text().equals("sum")) {
      tokens.expect(Token.COLON, "':' and the term to add up");
      summand = phrase();
    }
    close(Token.CLOSE, "')'");
    examineConstants(pattern, governed);
    return new Phrase.Sum(word.position(), matches, summand);
  }

  /** A comma in a {@code where} means and, as it does in the guard of a rule. */
  private Matches matches(Phrase pattern) {
    return new Matches(
        pattern,
        tokens.acceptWord("where") ? junction(Operator.AND, tokens.separated(this::phrase)) : null);
  }

  /** Looks for constants that a pattern seems to bind, for the uses from some number on. */
  private void examineConstants(Phrase pattern, int governed) {
    Collection<Phrase> arguments =
        pattern instanceof Phrase.Call call
            ? call.arguments()
            : ((Phrase.Pattern) pattern).holes().values();
    for (Phrase argument : arguments) {
      if (argument instanceof Phrase.Call lone && prescan.isConstant(lone.name())) {
        slips.examineConstant(lone.name(), uses.subList(governed, uses.size()));
      }
    }
  }

  private Phrase atom() {
    int position = tokens.position();
    habits.refuseOperator();
    if (prescan.atPattern(tokens)) {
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
      prescan.refuseMisspeltPrefix(tokens);
      Name name = tokens.name();
      uses.add(name.text());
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
    close(Token.CLOSE, "')'");
    return inside;
  }

  private PatternParser patternParser() {
    return new PatternParser(tokens, prescan, this::phrase);
  }

  private boolean at(String keyword) {
    return prescan.atKeyword(tokens, keyword);
  }

  private boolean accept(String keyword) {
    return at(keyword) && tokens.acceptWord(keyword);
  }

  private static Phrase not(Phrase operand) {
    return new Phrase.Not(operand.position(), operand);
  }
}
