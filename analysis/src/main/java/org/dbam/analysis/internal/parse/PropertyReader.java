package org.dbam.analysis.internal.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Specification.Property;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.Warning;
import org.dbam.rules.internal.Backstage;
import org.dbam.rules.internal.Source;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.TextFiles;
import org.dbam.rules.internal.eval.PatternScope;
import org.dbam.rules.internal.eval.Vocabulary;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.ModelParser;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.dbam.rules.internal.syntax.Token;
import org.dbam.rules.internal.syntax.Tokens;

/** Reads a property file in one pass, translating each declaration as it is parsed. */
public final class PropertyReader {
  /** What a file states, and what in it may be a slip. */
  public record Result(Specification specification, List<Warning> warnings) {}

  private final Slips slips = new Slips();
  private final Tokens tokens;
  private final ModelParser declarations;
  private final PatternScope scope;
  private final Glossary glossary;
  private final Translator translator;
  private final List<Property> properties = new ArrayList<>();

  private PropertyReader(String text, Vocabulary vocabulary) {
    tokens = new Tokens(text);
    declarations = new ModelParser(tokens);
    scope = new PatternScope(vocabulary);
    glossary = new Glossary(scope);
    translator = new Translator(glossary, slips);
  }

  /** Reads a file, or throws a {@link org.dbam.rules.ModelException}. */
  public static Result read(Path file, Vocabulary vocabulary) {
    String text;
    try {
      text = TextFiles.contents(file, "property");
    } catch (SourceError error) {
      throw Backstage.locate(new Source(file.toString(), ""), error);
    }
    return read(new Source(file.toString(), text), vocabulary);
  }

  /** Reads a text, or throws a {@link org.dbam.rules.ModelException}. */
  public static Result read(Source source, Vocabulary vocabulary) {
    try {
      PropertyReader reader = new PropertyReader(source.text(), vocabulary);
      reader.readAll();
      Specification specification =
          new Specification(
              vocabulary.model(),
              reader.translator.motifs(),
              List.copyOf(reader.properties),
              error -> Backstage.locate(source, error));
      return new Result(specification, reader.slips.warnings(source));
    } catch (SourceError error) {
      throw Backstage.locate(source, error);
    }
  }

  private void readAll() {
    while (!tokens.at(Token.END_OF_TEXT)) {
      if (tokens.acceptWord("property")) {
        property();
      } else if (tokens.acceptWord("query")) {
        query();
      } else if (tokens.atType() || tokens.at(Token.BIG) || atFunBig()) {
        constantOrBigraph();
      } else {
        throw notADeclaration();
      }
    }
    if (properties.isEmpty()) {
      throw new SourceError(
          tokens.position(), "there is no property, such as: property safe = always not deadlock;");
    }
  }

  private boolean atFunBig() {
    return tokens.at(Token.FUN) && Prescan.after(tokens).at(Token.BIG);
  }

  private SourceError notADeclaration() {
    SourceError error = tokens.unexpected("property, query, big, fun big or a constant");
    String advice =
        switch (tokens.peek()) {
          case CTRL, ATOMIC, FUN, REACT, BEGIN -> "; controls and rules belong in the model";
          default -> Suggestions.didYouMean(tokens.spelling(), List.of("property", "query"));
        };
    return new SourceError(error.position(), error.reason() + advice);
  }

  /** Nothing refers to a property, so any word can name one. */
  private void property() {
    Name name = new Name(tokens.position(), tokens.spelling());
    if (!tokens.at(Token.NAME) && !tokens.at(Token.CONTROL_NAME) && !tokens.peek().isReserved()) {
      throw tokens.unexpected("a name for the property");
    }
    tokens.advance();
    glossary.addProperty(name);
    if (tokens.at(Token.OPEN)) {
      throw new SourceError(tokens.position(), "a property has no parameters, but a query may");
    }
    Phrase body = body(List.of());
    try {
      properties.add(
          new Property(name.position(), name.text(), translator.formula(body, Context.EMPTY)));
    } catch (SourceError error) {
      throw blame(error, name);
    }
  }

  private void query() {
    Name name = tokens.name();
    glossary.begin(name);
    scope.declareQuery(name);
    List<Name> parameters =
        tokens.at(Token.OPEN) ? tokens.list(Token.OPEN, tokens::name, Token.CLOSE) : List.of();
    Set<String> distinct = new HashSet<>();
    for (Name parameter : parameters) {
      if (!distinct.add(parameter.text())) {
        throw new SourceError(
            parameter.position(), name + " has two parameters named " + parameter);
      }
    }
    Glossary.Query query = new Glossary.Query(parameters, body(parameters));
    try {
      translator.check(query);
    } catch (SourceError error) {
      throw blame(error, name);
    }
    glossary.addQuery(name, query);
    glossary.end(name, tokens.position());
  }

  private Phrase body(List<Name> parameters) {
    tokens.expect(Token.EQUALS);
    Prescan prescan = new Prescan(glossary, parameters);
    return new PhraseParser(tokens, prescan, slips).body();
  }

  /** Says which declaration has met a fault in an earlier one, which may suit its other uses. */
  private static SourceError blame(SourceError error, Name user) {
    return error.position() < user.position()
        ? new SourceError(error.position(), error.reason() + " (as used by " + user + ")")
        : error;
  }

  private void constantOrBigraph() {
    Declaration declaration = declarations.declaration();
    Name name;
    if (declaration instanceof Declaration.Values constant) {
      name = constant.names().get(0);
      glossary.begin(name);
      scope.declare(constant);
    } else if (declaration instanceof Declaration.FunBig fun) {
      name = fun.head().name();
      glossary.begin(name);
      scope.declare(fun);
    } else {
      Declaration.Head head = ((Declaration.PlainBig) declaration).head();
      name = head.name();
      if (head.arguments().isEmpty() || !scope.hasInstances(name.text())) {
        glossary.begin(name);
      }
      List<Step> body = new ArrayList<>();
      declarations.body(body::add);
      scope.declare(head, body);
    }
    glossary.end(name, tokens.position());
  }
}
