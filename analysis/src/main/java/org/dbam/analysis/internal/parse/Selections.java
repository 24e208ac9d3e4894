package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.parse.Context.Known;
import org.dbam.analysis.internal.parse.Meaning.Quantity;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Translates what ranges over the matches of a pattern: quantifiers, counts and sums. */
final class Selections {
  /**
   * The matches of a pattern.
   *
   * @param selection null if the pattern has no node, and so always has one match
   * @param conditions what a match must pass, beyond the pins of the selection
   * @param inside the context in which its variables are bound
   */
  record Range(@Nullable Selection selection, List<Formula> conditions, Context inside) {}

  private final Translator translator;
  private final Terms terms;
  private final Glossary glossary;
  private final Motifs motifs;

  /** How many variables are bound around the phrase at hand, those of a query's callers too. */
  private int variables;

  Selections(Translator translator, Terms terms, Glossary glossary, Motifs motifs) {
    this.translator = translator;
    this.terms = terms;
    this.glossary = glossary;
    this.motifs = motifs;
  }

  Formula occurs(Phrase.Pattern pattern, Context context) {
    return exists(
        new Phrase.Exists(pattern.position(), false, new Phrase.Matches(pattern, null), null),
        context);
  }

  Formula exists(Phrase.Exists exists, Context context) {
    return over(
        exists.matches(),
        context,
        range -> {
          List<Formula> parts = new ArrayList<>(range.conditions());
          if (exists.body() != null) {
            parts.add(translator.formula(exists.body(), range.inside()));
          }
          Formula body = Translator.join(Operator.AND, parts);
          if (range.selection() != null) {
            return new Formula.Exists(range.selection(), exists.fresh(), body);
          }
          if (exists.fresh()) {
            refuseNodeless(exists.matches(), "no match of it is new");
          }
          return body;
        });
  }

  Quantity sum(Phrase.Sum sum, Context context) {
    Phrase written = sum.summand();
    return translator.confined(
        written == null ? "a count" : "a sum",
        () ->
            over(
                sum.matches(),
                context,
                range -> {
                  Quantity summand =
                      written == null
                          ? new Quantity(Term.ONE, Type.INT)
                          : terms.number(written, range.inside());
                  return sum(sum.matches(), range, summand);
                }));
  }

  private Quantity sum(Phrase.Matches matches, Range range, Quantity summand) {
    if (range.selection() != null) {
      Formula guard = Translator.join(Operator.AND, range.conditions());
      return new Quantity(new Term.Sum(range.selection(), guard, summand.term()), summand.type());
    }
    if (matches.guard() != null) {
      refuseNodeless(matches, "where has nothing to choose from");
    }
    return translator.isTrial() ? Terms.UNKNOWN : summand;
  }

  private void refuseNodeless(Phrase.Matches matches, String consequence) {
    if (!translator.isTrial()) {
      throw new SourceError(
          matches.pattern().position(), "this pattern has no node, so " + consequence);
    }
  }

  /** Translates something within the scope of the variables of a pattern. */
  private <T> T over(Phrase.Matches matches, Context context, Function<Range, T> body) {
    int outer = variables;
    Range all = translator.deeper(1, matches.pattern(), () -> range(matches.pattern(), context));
    List<Formula> conditions = new ArrayList<>(all.conditions());
    Phrase guard = matches.guard();
    T result =
        translator.deeper(
            Translator.height(conditions.size() + 2),
            matches.pattern(),
            () -> {
              if (guard != null) {
                conditions.add(
                    translator.confined("a where", () -> translator.formula(guard, all.inside())));
              }
              return body.apply(new Range(all.selection(), conditions, all.inside()));
            });
    variables = outer;
    return result;
  }

  private Range range(Phrase phrase, Context context) {
    if (phrase instanceof Phrase.Pattern pattern) {
      return translator.confined(
          "a pattern",
          () ->
              new PatternTranslator(translator, glossary, () -> variables++, pattern, context)
                  .select(motifs));
    }
    if (!(phrase instanceof Phrase.Call call)) {
      throw new SourceError(phrase.position(), "expected a pattern, but this is not one");
    }
    Range expanded =
        translator.expand(
            call,
            context,
            it -> translator.deeper(1, call, () -> range(it.phrase(), it.context())));
    if (expanded != null) {
      // What a query or an argument binds is its own affair.
      return new Range(expanded.selection(), expanded.conditions(), context);
    }
    Name name = call.name();
    if (context.find(name.text()) instanceof Known known) {
      if (known.meaning() instanceof Meaning.Anything) {
        return new Range(null, List.of(), context);
      }
      throw new SourceError(name.position(), "expected a pattern, but " + name + " is a variable");
    }
    return range(PatternParser.patternOf(call), context);
  }
}
