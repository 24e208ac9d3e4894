package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Dialect;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.dbam.rules.internal.syntax.TermParser;
import org.dbam.rules.internal.syntax.Token;
import org.dbam.rules.internal.syntax.Tokens;

/**
 * Looks ahead in one declaration, where the next token does not say what is coming: a pattern or
 * some other operand, and a keyword or a name. It takes no token from the cursor that it is given.
 */
final class Prescan {
  /** The words that stand between two formulas. */
  static final Set<String> CONNECTIVES = Set.of("and", "or", "implies", "until");

  private static final Set<String> PREFIXES =
      Set.of("not", "always", "eventually", "next", "exists", "forall", "count", "sum");

  private static final Set<Token> PATTERN_STARTS =
      EnumSet.of(
          Token.CONTROL_NAME,
          Token.SLASH,
          Token.OPEN_BRACE,
          Token.ID,
          Token.MERGE,
          Token.PAR,
          Token.PPAR,
          Token.SHARE,
          Token.SPLIT);

  private final Glossary glossary;

  /** The parameters, and the names so far that a pattern may have bound. */
  private final Set<String> locals = new HashSet<>();

  private final Set<String> parameters;

  Prescan(Glossary glossary, List<Name> parameters) {
    this.glossary = glossary;
    parameters.forEach(this::addLocal);
    this.parameters = Set.copyOf(locals);
  }

  void addLocal(Name name) {
    locals.add(name.text());
  }

  /** Returns whether a word comes next as a keyword that an operand follows, and not as a name. */
  boolean atKeyword(Tokens tokens, String word) {
    if (!tokens.atWord(word)) {
      return false;
    }
    Name name = name(tokens);
    Tokens after = after(tokens);
    return switch (after.peek()) {
      case OPEN -> !isCallable(name) || holdsFormula(after);
      case NAME -> !isKnown(name) || !atInfix(after);
      case SLASH, MINUS -> !isKnown(name) || isBigraph(name);
      case INTEGER, REAL, TEXT, INF, ABS, BANG, OPEN_SQUARE -> true;
      default -> PATTERN_STARTS.contains(after.peek());
    };
  }

  /** Returns whether a keyword that begins a formula or a term comes next. */
  boolean atPrefix(Tokens tokens) {
    return PREFIXES.stream().anyMatch(word -> atKeyword(tokens, word));
  }

  static boolean atInfix(Tokens tokens) {
    return tokens.atWord("where") || CONNECTIVES.contains(tokens.spelling());
  }

  /** Blames the unknown word in {@code alwys not a}, before what follows it is found wrong. */
  void refuseMisspeltPrefix(Tokens tokens) {
    Name name = name(tokens);
    Tokens after = after(tokens);
    boolean operandFollows =
        after.at(Token.CONTROL_NAME)
            || after.at(Token.OPEN_SQUARE)
            || (after.at(Token.NAME) && !atInfix(after));
    if (operandFollows
        && !isKnown(name)
        && !Suggestions.didYouMean(name.text(), PREFIXES).isEmpty()) {
      throw glossary.unusable(name, List.of());
    }
  }

  /** Tells {@code next(count(A))} from a call of a {@code fun big next}. */
  private boolean holdsFormula(Tokens bracket) {
    Tokens inside = after(bracket);
    return atPattern(inside) || (inside.at(Token.NAME) && PREFIXES.contains(inside.spelling()));
  }

  /** Returns whether the operand that comes next is a pattern. */
  boolean atPattern(Tokens tokens) {
    return switch (tokens.peek()) {
      case NAME -> isBigraph(name(tokens)) || followsNameInPattern(after(tokens));
      case INTEGER -> tokens.spelling().equals("1") && after(tokens).at(Token.BAR);
      case OPEN -> bracketsPattern(tokens.fork());
      default -> PATTERN_STARTS.contains(tokens.peek());
    };
  }

  private static boolean followsNameInPattern(Tokens tokens) {
    return tokens.at(Token.AT)
        || tokens.at(Token.BAR)
        || (tokens.at(Token.SLASH) && after(tokens).at(Token.OPEN_BRACE));
  }

  /** Returns whether the {@code ||} after a pattern adds a region to it, rather than meaning or. */
  boolean atProduct(Tokens tokens) {
    Tokens operand = after(tokens);
    if (operand.at(Token.INTEGER)) {
      Token next = after(operand).peek();
      return Expression.Operator.arithmetic(next) == null
          && Expression.Operator.comparison(next) == null;
    }
    return !atPrefix(operand) && atPattern(operand);
  }

  /** Tries the parser of terms on a bracket, which it can read even if it holds {@code a + b}. */
  private boolean bracketsPattern(Tokens tokens) {
    List<Step> evidence = new ArrayList<>();
    try {
      TermParser.parse(
          tokens,
          new Skimming(tokens),
          step -> {
            if (step instanceof Step.Reference reference && !isUseOfBigraph(reference)) {
              throw new SourceError(step.position(), "this is not a bigraph");
            }
            if (!(step instanceof Step.Merge || step instanceof Step.Combine)
                && !(step instanceof Step.Sharing)) {
              evidence.add(step);
            }
          });
    } catch (SourceError notATerm) {
      return false;
    }
    return !evidence.isEmpty();
  }

  private boolean isUseOfBigraph(Step.Reference reference) {
    return isBigraph(reference.name())
        && (reference.arguments().isEmpty() || isCallable(reference.name()));
  }

  private boolean isCallable(Name name) {
    return !locals.contains(name.text()) && glossary.takesArguments(name);
  }

  private boolean isBigraph(Name name) {
    return !locals.contains(name.text()) && glossary.isBigraph(name);
  }

  boolean isControl(Name name) {
    return glossary.scope().hasControl(name.text());
  }

  boolean isConstant(Name name) {
    return !parameters.contains(name.text()) && glossary.isConstant(name);
  }

  boolean isKnown(Name name) {
    return locals.contains(name.text()) || glossary.declares(name);
  }

  private static Name name(Tokens tokens) {
    return new Name(tokens.position(), tokens.spelling());
  }

  static Tokens after(Tokens tokens) {
    Tokens after = tokens.fork();
    after.advance();
    return after;
  }

  /** Reads one operand, and skips its arguments. */
  private record Skimming(Tokens tokens) implements Dialect {
    @Override
    public List<Expression> arguments() {
      if (!tokens.accept(Token.OPEN)) {
        return List.of();
      }
      Expression skipped = skipTo(Token.CLOSE);
      tokens.advance();
      return List.of(skipped);
    }

    @Override
    public Expression count() {
      return skipTo(Token.COMMA);
    }

    private Expression skipTo(Token end) {
      for (int depth = 0; depth > 0 || !tokens.at(end); tokens.advance()) {
        if (tokens.at(Token.SEMICOLON) || tokens.at(Token.END_OF_TEXT)) {
          throw tokens.unexpected("')'");
        }
        depth += tokens.at(Token.OPEN) ? 1 : 0;
        depth -= tokens.at(Token.CLOSE) ? 1 : 0;
      }
      return new Expression(tokens.position(), List.of());
    }

    @Override
    public boolean namesNodes() {
      return true;
    }

    @Override
    public boolean continues() {
      return false;
    }
  }
}
