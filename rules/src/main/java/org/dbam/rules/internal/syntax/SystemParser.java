package org.dbam.rules.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dbam.core.Model;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Declaration.Domain;
import org.dbam.rules.internal.syntax.Declaration.Values;
import org.dbam.rules.internal.syntax.Step.Reference;
import org.dbam.rules.internal.syntax.SystemBlock.ActionEntry;
import org.dbam.rules.internal.syntax.SystemBlock.PredicateEntry;
import org.dbam.rules.internal.syntax.SystemBlock.RuleClass;

/** Parses the block that ends a model. */
final class SystemParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  SystemParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  SystemBlock parse() {
    tokens.expect(Token.BEGIN);
    Model.Kind kind = kind();
    List<Values> parameters = new ArrayList<>();
    while (tokens.atType()) {
      parameters.add(parameterSets());
    }
    tokens.expect(Token.INIT, "a parameter set or 'init'");
    Reference initial = reference();
    int initialEnd = tokens.previousEnd();
    tokens.expect(Token.SEMICOLON);
    int rulesPosition = tokens.position();
    List<RuleClass> classes = tokens.at(Token.PREDS) || tokens.at(Token.END) ? List.of() : rules();
    List<ActionEntry> actions = tokens.atWord("actions") ? actions(kind) : List.of();
    List<PredicateEntry> predicates = tokens.accept(Token.PREDS) ? predicates() : List.of();
    tokens.expect(Token.END);
    tokens.expect(Token.END_OF_TEXT, "nothing after 'end'");
    return new SystemBlock(
        kind, parameters, initial, initialEnd, rulesPosition, classes, actions, predicates);
  }

  private Model.Kind kind() {
    Model.Kind kind =
        switch (tokens.peek()) {
          case BRS -> Model.Kind.BRS;
          case PBRS -> Model.Kind.PBRS;
          case SBRS -> Model.Kind.SBRS;
          case NBRS -> Model.Kind.NBRS;
          default -> {
            if (!tokens.atWord("abrs")) {
              throw tokens.unexpected("brs, pbrs, sbrs, nbrs or abrs");
            }
            yield Model.Kind.ABRS;
          }
        };
    tokens.advance();
    return kind;
  }

  private Values parameterSets() {
    int start = tokens.position();
    Type type = tokens.type();
    List<Name> names = tokens.separated(tokens::name);
    tokens.expect(Token.EQUALS);
    Domain domain = domain(type);
    tokens.expect(Token.SEMICOLON);
    return new Values(start, type, names, domain, tokens.previousEnd());
  }

  private Domain domain(Type type) {
    int position = tokens.position();
    if (tokens.at(Token.OPEN_BRACE)) {
      return new Declaration.Listing(
          position, tokens.list(Token.OPEN_BRACE, expressions::parse, Token.CLOSE_BRACE));
    }
    if (!tokens.accept(Token.OPEN_SQUARE)) {
      return new Declaration.Listing(position, List.of(expressions.parse()));
    }
    if (type == Type.STRING) {
      throw new SourceError(position, "strings have no ranges; list them, as in {\"a\", \"b\"}");
    }
    Expression first = expressions.parse();
    tokens.expect(Token.COLON);
    Expression step = expressions.parse();
    tokens.expect(Token.COLON, "':', since a range is [first:step:last]");
    Expression last = expressions.parse();
    tokens.expect(Token.CLOSE_SQUARE);
    return new Declaration.Range(position, first, step, last);
  }

  private List<RuleClass> rules() {
    tokens.expect(Token.RULES, "'rules', 'preds' or 'end'");
    return assigned(Token.OPEN_SQUARE, this::ruleClass, Token.CLOSE_SQUARE);
  }

  private RuleClass ruleClass() {
    int position = tokens.position();
    if (tokens.at(Token.OPEN)) {
      return new RuleClass(position, tokens.list(Token.OPEN, this::rule, Token.CLOSE), true);
    }
    if (!tokens.at(Token.OPEN_BRACE)) {
      throw tokens.unexpected("a class of rules, such as {r1, r2}");
    }
    return new RuleClass(
        position, tokens.list(Token.OPEN_BRACE, this::rule, Token.CLOSE_BRACE), false);
  }

  private List<ActionEntry> actions(Model.Kind kind) {
    if (kind != Model.Kind.ABRS) {
      throw new SourceError(tokens.position(), "only an abrs has a list of actions");
    }
    tokens.advance();
    return assigned(Token.OPEN_SQUARE, this::action, Token.CLOSE_SQUARE);
  }

  private ActionEntry action() {
    Name name = tokens.name();
    Expression reward = expressions.reward();
    tokens.expect(Token.EQUALS);
    return new ActionEntry(
        name, reward, tokens.list(Token.OPEN_BRACE, tokens::name, Token.CLOSE_BRACE));
  }

  private List<PredicateEntry> predicates() {
    tokens.expect(Token.EQUALS);
    List<PredicateEntry> predicates =
        tokens.list(
            Token.OPEN_BRACE,
            () -> new PredicateEntry(reference(), expressions.reward()),
            Token.CLOSE_BRACE);
    tokens.expect(Token.SEMICOLON);
    return predicates;
  }

  private <T> List<T> assigned(Token open, Supplier<T> item, Token close) {
    tokens.expect(Token.EQUALS);
    List<T> items = tokens.listOrEmpty(open, item, close);
    tokens.expect(Token.SEMICOLON);
    return items;
  }

  private Reference reference() {
    return new Reference(tokens.refer(tokens.name()), expressions.arguments());
  }

  private Reference rule() {
    return new Reference(tokens.refer(tokens.name()), expressions.argumentsOrBlanks(() -> {}));
  }
}
