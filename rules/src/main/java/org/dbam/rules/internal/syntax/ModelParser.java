package org.dbam.rules.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.dbam.core.Condition;
import org.dbam.core.Family;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Declaration.Head;
import org.dbam.rules.internal.syntax.Declaration.Proviso;
import org.dbam.rules.internal.syntax.Declaration.Reaction;
import org.dbam.rules.internal.syntax.Declaration.SiteMap;

/** Parses a model on demand: its declarations one by one, and then its system block. */
public final class ModelParser {
  private static final String END_OF_TERM = "an operator or ';'";

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Dialect bigs;

  /** Starts at the beginning of a text. */
  public ModelParser(String text) {
    tokens = new Tokens(text);
    expressions = new ExpressionParser(tokens);
    bigs = expressions;
  }

  /** Parses the declarations that a property file shares with models. Its bigs may have blanks. */
  public ModelParser(Tokens tokens) {
    this.tokens = tokens;
    expressions = new ExpressionParser(tokens);
    bigs =
        new Dialect() {
          @Override
          public List<Expression> arguments() {
            return expressions.argumentsOrBlanks(() -> {});
          }

          @Override
          public Expression count() {
            return expressions.parse();
          }

          @Override
          public boolean namesNodes() {
            return true;
          }
        };
  }

  /** Parses a term that a printer wrote, and places all its steps at one position. */
  public static List<Step> parseTerm(String text, int position) {
    Tokens tokens = new Tokens(text, offset -> position);
    List<Step> steps = new ArrayList<>();
    TermParser.parse(tokens, new ExpressionParser(tokens), steps::add);
    return steps;
  }

  /** Returns where the next declaration, or the system block, starts. */
  public int position() {
    return tokens.position();
  }

  /** Returns where the last declaration ends. */
  public int previousEnd() {
    return tokens.previousEnd();
  }

  /** Returns how often the text so far refers to each name. Names of links do not count. */
  public Map<String, Integer> references() {
    return Collections.unmodifiableMap(tokens.references());
  }

  /** Returns whether a declaration must come next, rather than the system block. */
  public boolean hasDeclaration() {
    return !tokens.at(Token.BEGIN);
  }

  /** Parses the next declaration. */
  public Declaration declaration() {
    if (tokens.atType()) {
      return constant();
    }
    if (tokens.atWord("action")) {
      return actionBlock();
    }
    boolean ordered = tokens.acceptWord("ordered");
    boolean atomic = tokens.accept(Token.ATOMIC);
    ordered = ordered || tokens.acceptWord("ordered");
    boolean fun = tokens.accept(Token.FUN);
    ordered = ordered || tokens.acceptWord("ordered");
    if (atomic || ordered || tokens.at(Token.CTRL)) {
      return controls(atomic, ordered, fun);
    }
    if (tokens.at(Token.REACT)) {
      return reaction(fun);
    }
    if (tokens.at(Token.IF)) {
      throw new SourceError(
          tokens.position(), "a condition goes before the ';' that ends its rule");
    }
    tokens.expect(Token.BIG, fun ? "'ctrl', 'big' or 'react'" : "a declaration or 'begin'");
    Head head = head(fun, false);
    if (!fun) {
      return new Declaration.PlainBig(head);
    }
    List<Step> body = new ArrayList<>();
    body(body::add);
    return new Declaration.FunBig(head, body);
  }

  /** Parses the rest of a {@code big} declaration, passing on its steps as they are read. */
  public void body(Consumer<Step> output) {
    TermParser.parse(tokens, bigs, output);
    tokens.expect(Token.SEMICOLON, END_OF_TERM);
  }

  /** Parses the rest of the text. */
  public SystemBlock system() {
    return new SystemParser(tokens, expressions).parse();
  }

  private Declaration constant() {
    int start = tokens.position();
    Type type = tokens.type();
    Name name = tokens.name();
    tokens.expect(Token.EQUALS);
    if (tokens.at(Token.OPEN_BRACE) || tokens.at(Token.OPEN_SQUARE)) {
      throw new SourceError(tokens.position(), "a parameter set belongs between begin and init");
    }
    Expression value = expressions.parse();
    tokens.expect(Token.SEMICOLON, END_OF_TERM);
    Declaration.Domain domain = new Declaration.Listing(value.position(), List.of(value));
    return new Declaration.Values(start, type, List.of(name), domain, tokens.previousEnd());
  }

  private Declaration controls(boolean atomic, boolean ordered, boolean fun) {
    tokens.expect(Token.CTRL);
    int position = tokens.position();
    String name = tokens.take(Token.CONTROL_NAME);
    if (!fun && tokens.at(Token.OPEN)) {
      throw needsFun(position, name);
    }
    int parameters = fun ? formals().size() : 0;
    tokens.expect(Token.EQUALS);
    int arity = tokens.smallInteger();
    tokens.expect(Token.SEMICOLON);
    return new Declaration.Controls(position, new Family(name, parameters, arity, atomic, ordered));
  }

  private Head head(boolean fun, boolean mayBeOpen) {
    Name name = tokens.name();
    List<Name> formals = new ArrayList<>();
    List<Expression> arguments = List.of();
    if (fun) {
      formals.addAll(formals());
    } else {
      arguments =
          mayBeOpen
              ? expressions.argumentsOrBlanks(() -> formals.add(alias()))
              : expressions.arguments();
    }
    for (Expression argument : arguments) {
      if (argument.loneVariable() != null) {
        throw needsFun(name.position(), name.text());
      }
    }
    Set<String> distinct = new LinkedHashSet<>();
    for (Name formal : formals) {
      if (!distinct.add(formal.text())) {
        throw new SourceError(formal.position(), name + " has two parameters named " + formal);
      }
    }
    tokens.expect(Token.EQUALS);
    return new Head(name, List.copyOf(distinct), arguments);
  }

  private Name alias() {
    if (!tokens.acceptWord("as")) {
      throw tokens.unexpected("a name for the open argument, as in r(_ as n)");
    }
    return tokens.name();
  }

  private static SourceError needsFun(int position, String name) {
    return new SourceError(position, name + " has parameters, so its declaration needs 'fun'");
  }

  private List<Name> formals() {
    tokens.expect(Token.OPEN, "'(', since a fun has parameters");
    return tokens.closed(tokens.separated(tokens::name), Token.CLOSE);
  }

  private Reaction reaction(boolean fun) {
    tokens.expect(Token.REACT);
    Head head = head(fun, true);
    List<Step> redex = term();
    Expression weight = null;
    if (tokens.accept(Token.OPEN_WEIGHT)) {
      weight = expressions.parse();
      tokens.expect(Token.CLOSE_WEIGHT);
    } else {
      tokens.expect(Token.ARROW, "an operator, '-->' or '-['");
    }
    List<Step> reactum = term();
    SiteMap map = tokens.at(Token.AT) ? siteMap() : null;
    Expression guard = tokens.acceptWord("where") ? expressions.guard() : null;
    List<Proviso> conditions =
        tokens.accept(Token.IF) && !tokens.at(Token.SEMICOLON)
            ? tokens.separated(this::condition)
            : List.of();
    if (guard == null && tokens.acceptWord("where")) {
      guard = expressions.guard();
    }
    tokens.expect(Token.SEMICOLON);
    return new Reaction(head, redex, weight, reactum, map, conditions, guard);
  }

  private SiteMap siteMap() {
    int position = tokens.position();
    tokens.expect(Token.AT);
    return new SiteMap(
        position, tokens.listOrEmpty(Token.OPEN_SQUARE, tokens::smallInteger, Token.CLOSE_SQUARE));
  }

  private Proviso condition() {
    boolean negated = tokens.accept(Token.BANG);
    List<Step> pattern = term();
    tokens.expect(Token.IN, "'in param' or 'in ctx'");
    if (tokens.accept(Token.PARAM)) {
      return new Proviso(pattern, Condition.Scope.PARAM, negated);
    }
    tokens.expect(Token.CTX, "'param' or 'ctx'");
    return new Proviso(pattern, Condition.Scope.CTX, negated);
  }

  private Declaration actionBlock() {
    tokens.advance();
    Name name = tokens.name();
    Expression reward = expressions.reward();
    List<Reaction> reactions = new ArrayList<>();
    do {
      reactions.add(reaction(tokens.accept(Token.FUN)));
    } while (tokens.at(Token.REACT) || tokens.at(Token.FUN));
    tokens.expect(Token.END, "a rule, or the 'end' of the action");
    return new Declaration.ActionBlock(name, reward, reactions);
  }

  private List<Step> term() {
    List<Step> steps = new ArrayList<>();
    TermParser.parse(tokens, expressions, steps::add);
    return steps;
  }
}
