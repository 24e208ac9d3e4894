package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Dialect;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.dbam.rules.internal.syntax.TermParser;
import org.dbam.rules.internal.syntax.Token;
import org.dbam.rules.internal.syntax.Tokens;

/**
 * Parses one pattern with the parser of models. An argument may be any term of a property, which
 * that parser does not know, so the steps get a variable in its place: a <em>hole</em>.
 */
final class PatternParser implements Dialect {
  private final Tokens tokens;
  private final Prescan prescan;
  private final Supplier<Phrase> terms;
  private final Map<String, Phrase> holes = new LinkedHashMap<>();
  private List<Phrase> lastArguments = List.of();

  /** Whether a formula may end with the pattern, so that {@code ||} after it may mean or. */
  private boolean mayEndFormula;

  PatternParser(Tokens tokens, Prescan prescan, Supplier<Phrase> terms) {
    this.tokens = tokens;
    this.prescan = prescan;
    this.terms = terms;
  }

  /** Returns the pattern that is just a use of a bigraph. */
  static Phrase.Pattern patternOf(Phrase.Call call) {
    Map<String, Phrase> holes = new LinkedHashMap<>();
    Step step = new Step.Reference(call.name(), holes(call.arguments(), holes));
    return new Phrase.Pattern(call.position(), List.of(step), holes);
  }

  /** Parses a pattern. A lone name comes as a call, since it may be a query or a parameter. */
  Phrase parse(boolean mayEndFormula) {
    this.mayEndFormula = mayEndFormula;
    int position = tokens.position();
    List<Step> steps = new ArrayList<>();
    TermParser.parse(tokens, this, steps::add);
    for (Step step : steps) {
      if (step instanceof Step.Naming naming) {
        prescan.addLocal(naming.name());
      }
    }
    return steps.size() == 1 && steps.get(0) instanceof Step.Reference reference
        ? new Phrase.Call(reference.name(), lastArguments)
        : new Phrase.Pattern(position, steps, holes);
  }

  /** Parses a pattern that stands as a formula, where a reader takes {@code a || b} for an or. */
  Phrase parseAsFormula() {
    Phrase phrase = parse(true);
    if (phrase instanceof Phrase.Pattern pattern
        && pattern.steps().size() > 1
        && pattern.steps().stream().allMatch(PatternParser::fitsDisjunction)) {
      throw new SourceError(
          pattern.steps().get(pattern.steps().size() - 1).position(),
          "'||' could mean two things here: write a or b for either, and exists a || b for one"
              + " pattern with both");
    }
    return phrase;
  }

  private static boolean fitsDisjunction(Step step) {
    return step instanceof Step.Reference
        || (step instanceof Step.Ion ion && ion.names().isEmpty())
        || (step instanceof Step.Combine combine && combine.operator() == Step.Operator.PARALLEL);
  }

  @Override
  public List<Expression> arguments() {
    lastArguments = tokens.at(Token.OPEN) ? tokens.list(Token.OPEN, terms, Token.CLOSE) : List.of();
    for (Phrase argument : lastArguments) {
      if (argument instanceof Phrase.Call call) {
        prescan.addLocal(call.name());
      }
    }
    return holes(lastArguments, holes);
  }

  @Override
  public Expression count() {
    return hole(terms.get(), holes);
  }

  @Override
  public boolean namesNodes() {
    return true;
  }

  @Override
  public boolean continues() {
    return !mayEndFormula || !tokens.at(Token.DOUBLE_BAR) || prescan.atProduct(tokens);
  }

  private static List<Expression> holes(List<Phrase> arguments, Map<String, Phrase> holes) {
    List<Expression> expressions = new ArrayList<>();
    for (Phrase argument : arguments) {
      expressions.add(
          argument instanceof Phrase.Blank
              ? new Expression(argument.position(), List.of())
              : hole(argument, holes));
    }
    return expressions;
  }

  private static Expression hole(Phrase argument, Map<String, Phrase> holes) {
    // No text can spell this name, so no parameter of a fun can hide it.
    String name = "#" + holes.size();
    holes.put(name, argument);
    return variable(argument.position(), name);
  }

  static Expression variable(int position, String hole) {
    return new Expression(position, List.of(new Expression.Variable(new Name(position, hole))));
  }
}
