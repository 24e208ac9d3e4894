package org.dbam.rules.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dbam.rules.internal.SourceError;

/** Parses the elementary bigraphs: those that have no node and contain no other term. */
final class Elementary {
  private Elementary() {}

  static Step parse(Tokens tokens) {
    int position = tokens.position();
    if (tokens.accept(Token.ID)) {
      return identity(tokens, position);
    }
    if (tokens.accept(Token.MERGE)) {
      return new Step.Merge(position, countOrTwo(tokens));
    }
    if (tokens.accept(Token.SPLIT)) {
      return countOrTwo(tokens) == 1
          ? new Step.Merge(position, 1)
          : new Step.Sharing(position, "'split'");
    }
    if (tokens.accept(Token.OPEN_BRACE)) {
      String name = tokens.take(Token.NAME);
      tokens.expect(Token.CLOSE_BRACE, "'}', since idle names come singly, as in {x} | {y}");
      return new Step.Link(position, name, List.of());
    }
    if (tokens.at(Token.INTEGER)) {
      long number = tokens.integer();
      if (number > 1) {
        throw new SourceError(position, "expected a bigraph, but found the number " + number);
      }
      return number == 1 ? new Step.Merge(position, 0) : new Step.Sharing(position, "'0'");
    }
    throw tokens.unexpected("a bigraph");
  }

  /** Parses {@code {x, y}}. */
  static List<String> names(Tokens tokens) {
    tokens.expect(Token.OPEN_BRACE);
    String first = tokens.take(Token.NAME);
    if (!tokens.accept(Token.COMMA)) {
      return tokens.closed(List.of(first), Token.CLOSE_BRACE);
    }
    List<String> names = tokens.separated(() -> tokens.take(Token.NAME));
    names.add(0, first);
    return tokens.closed(names, Token.CLOSE_BRACE);
  }

  /** Parses what follows the first bracket of {@code ([{1}, {0}], 2)}. */
  static Step placing(Tokens tokens, int position) {
    List<List<Integer>> sites =
        tokens.listOrEmpty(
            Token.OPEN_SQUARE,
            () -> tokens.listOrEmpty(Token.OPEN_BRACE, tokens::smallInteger, Token.CLOSE_BRACE),
            Token.CLOSE_SQUARE);
    tokens.expect(Token.COMMA);
    int regions = tokens.smallInteger();
    tokens.expect(Token.CLOSE);
    List<Integer> siteRegions = new ArrayList<>();
    for (List<Integer> site : sites) {
      if (site.stream().distinct().count() != 1) {
        return new Step.Sharing(position, "a site shared by several regions, or lying in none,");
      }
      siteRegions.add(site.get(0));
    }
    return new Step.Placing(position, regions, siteRegions);
  }

  private static Step identity(Tokens tokens, int position) {
    if (tokens.at(Token.OPEN_BRACE)) {
      return new Step.Identity(position, 0, names(tokens));
    }
    if (!tokens.accept(Token.OPEN)) {
      return new Step.Identity(position, 1, List.of());
    }
    int regions = tokens.smallInteger();
    List<String> names = tokens.accept(Token.COMMA) ? names(tokens) : List.of();
    tokens.expect(Token.CLOSE);
    return new Step.Identity(position, regions, names);
  }

  private static int countOrTwo(Tokens tokens) {
    if (!tokens.accept(Token.OPEN)) {
      return 2;
    }
    int count = tokens.smallInteger();
    tokens.expect(Token.CLOSE);
    return count;
  }
}
