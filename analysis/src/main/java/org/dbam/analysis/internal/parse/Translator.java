package org.dbam.analysis.internal.parse;

import static org.dbam.core.internal.Words.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Window;
import org.dbam.analysis.internal.parse.Context.Closure;
import org.dbam.analysis.internal.parse.Context.Known;
import org.dbam.analysis.internal.parse.Context.Local;
import org.dbam.analysis.internal.parse.Glossary.Query;
import org.dbam.analysis.internal.parse.Meaning.Anything;
import org.dbam.analysis.internal.parse.Meaning.Quantity;
import org.dbam.analysis.internal.parse.Meaning.Statement;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Name;
import org.jspecify.annotations.Nullable;

/** Gives phrases their meaning: resolves names, expands queries, and builds formulas. */
final class Translator {
  private final Glossary glossary;
  private final Slips slips;
  private final Motifs motifs = new Motifs();
  private final Limit.Meter depth = Limit.DEPTH.newMeter();
  private final Limit.Meter size = Limit.FORMULAS.newMeter();
  private final Terms terms = new Terms(this, size);
  private final Selections selections;
  private final Set<Closure> unusedArguments = Collections.newSetFromMap(new IdentityHashMap<>());

  /** What keeps the phrase at hand to one state, if anything does: "a where". */
  private @Nullable String confinement;

  private boolean trial;

  Translator(Glossary glossary, Slips slips) {
    this.slips = slips;
    this.glossary = glossary;
    selections = new Selections(this, terms, glossary, motifs);
  }

  List<Motif> motifs() {
    return motifs.all();
  }

  /** Finds the mistakes that a query has whatever it is called with. */
  void check(Query query) {
    Map<String, Local> parameters = new HashMap<>();
    query.parameters().forEach(name -> parameters.put(name.text(), new Known(new Anything())));
    trial = !parameters.isEmpty();
    rehearse(query.body(), Context.EMPTY.with(parameters));
    trial = false;
  }

  /** Translates a phrase just to find its mistakes. */
  private void rehearse(Phrase phrase, Context context) {
    slips.discarding(() -> motifs.discarding(() -> meaning(phrase, context)));
  }

  /** Returns whether what is not a constant now may be one in a call. */
  boolean isTrial() {
    return trial;
  }

  Formula formula(Phrase phrase, Context context) {
    Meaning meaning = meaning(phrase, context);
    if (meaning instanceof Statement statement) {
      return statement.formula();
    }
    if (meaning instanceof Anything) {
      return Formula.TRUE;
    }
    throw new SourceError(
        phrase.position(),
        meaning instanceof Meaning.Node node
            ? "expected a formula, but %s is a node; say what it is, as in %1$s@%2$s"
                .formatted(node.name(), node.control())
            : "expected a formula, but this is a term; compare it, as in count(A) > 0");
  }

  Meaning meaning(Phrase phrase, Context context) {
    size.charge(1, phrase.position());
    depth.charge(1, phrase.position());
    Meaning meaning = translate(phrase, context);
    depth.refund(1);
    return meaning;
  }

  /** Translates the parts of a phrase that puts so many levels above them. */
  <T> T deeper(int levels, Phrase phrase, Supplier<T> parts) {
    depth.charge(levels, phrase.position());
    T result = parts.get();
    depth.refund(levels);
    return result;
  }

  /** Translates a part that must not look beyond the state. */
  <T> T confined(String place, Supplier<T> part) {
    String outer = confinement;
    confinement = place;
    T result = part.get();
    confinement = outer;
    return result;
  }

  private Meaning translate(Phrase phrase, Context context) {
    if (phrase instanceof Phrase.Call call) {
      return call(call, context);
    } else if (phrase instanceof Phrase.Pattern pattern) {
      slips.examineFormula(pattern);
      return new Statement(selections.occurs(pattern, context), true);
    } else if (phrase instanceof Phrase.Next next) {
      return next(next, context);
    } else if (phrase instanceof Phrase.Sum sum) {
      return selections.sum(sum, context);
    } else if (phrase instanceof Phrase.Literal literal) {
      return Terms.constant(literal.value());
    } else if (phrase instanceof Phrase.Unary unary) {
      return terms.unary(unary, context);
    } else if (phrase instanceof Phrase.Chain chain) {
      return terms.chain(chain, context);
    }
    return new Statement(statement(phrase, context), false);
  }

  private Formula statement(Phrase phrase, Context context) {
    if (phrase instanceof Phrase.Not not) {
      return Formula.not(formula(not.operand(), context));
    } else if (phrase instanceof Phrase.Junction junction) {
      return junction(junction, context);
    } else if (phrase instanceof Phrase.Comparison comparison) {
      return terms.comparison(comparison, context);
    } else if (phrase instanceof Phrase.Exists exists) {
      return selections.exists(exists, context);
    } else if (phrase instanceof Phrase.Until until) {
      return until(until, context);
    }
    throw new SourceError(phrase.position(), "_ can only be a whole argument in a pattern");
  }

  private Formula junction(Phrase.Junction junction, Context context) {
    List<Formula> operands = new ArrayList<>();
    return deeper(
        height(junction.operands().size()) - 1,
        junction,
        () -> {
          junction.operands().forEach(operand -> operands.add(formula(operand, context)));
          return join(junction.operator(), operands);
        });
  }

  /** Joins formulas in their order, in a tree that is as shallow as can be. */
  static Formula join(Operator junction, List<Formula> operands) {
    if (operands.size() <= 1) {
      return operands.isEmpty() ? new Formula.Truth(junction == Operator.AND) : operands.get(0);
    }
    int middle = (operands.size() + 1) / 2;
    Formula left = join(junction, operands.subList(0, middle));
    Formula right = join(junction, operands.subList(middle, operands.size()));
    return new Formula.Junction(junction == Operator.AND, left, right);
  }

  /** Returns the height of a balanced tree with so many leaves. */
  static int height(int leaves) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(leaves - 1);
  }

  private Formula until(Phrase.Until until, Context context) {
    checkFree(until.word());
    Formula left = until.left() == null ? Formula.TRUE : formula(until.left(), context);
    Window window = window(until.bounds(), context);
    Formula right = formula(until.right(), context);
    slips.examineOperand(until.word(), right);
    return new Formula.Until(until.word().position(), window, left, right);
  }

  private Meaning next(Phrase.Next next, Context context) {
    int position = next.position();
    checkFree(new Name(position, "next"));
    Window window = window(next.bounds(), context);
    Meaning operand = meaning(next.operand(), context);
    if (operand instanceof Statement statement) {
      return new Statement(new Formula.Next(position, window, statement.formula()), false);
    }
    if (operand instanceof Anything) {
      return operand;
    }
    if (next.bounds() != null) {
      throw new SourceError(position, "next takes bounds only before a formula, and not a term");
    }
    Quantity quantity = Terms.quantity(operand, next.operand());
    return new Quantity(new Term.Later(position, quantity.term()), quantity.type());
  }

  private void checkFree(Name temporal) {
    if (confinement != null) {
      throw new SourceError(
          temporal.position(),
          "'%s' cannot be inside %s, which looks at just one state"
              .formatted(temporal, confinement));
    }
  }

  private Window window(Phrase.@Nullable Bounds bounds, Context context) {
    return bounds == null ? Window.UNBOUNDED : terms.window(bounds, context);
  }

  private Meaning call(Phrase.Call call, Context context) {
    Name name = call.name();
    if (context.find(name.text()) instanceof Known known) {
      checkArguments(call, 0);
      return known.meaning();
    }
    Meaning expanded = expand(call, context, it -> meaning(it.phrase(), it.context()));
    if (expanded != null) {
      return expanded;
    }
    if (glossary.isBigraph(name)) {
      return new Statement(selections.occurs(PatternParser.patternOf(call), context), true);
    }
    Value constant = glossary.constant(name);
    Meaning meaning = constant == null ? builtIn(name, context) : Terms.constant(constant);
    checkArguments(call, 0);
    return meaning;
  }

  private Meaning builtIn(Name name, Context context) {
    Formula formula =
        switch (name.text()) {
          case "true" -> Formula.TRUE;
          case "false" -> new Formula.Truth(false);
          case "deadlock" -> {
            checkFree(name);
            yield new Formula.Deadlock(name.position());
          }
          default -> throw glossary.unusable(name, context.names());
        };
    return new Statement(formula, false);
  }

  /** Uses what a call of a query or of a parameter stands for, or returns null for other calls. */
  <T> @Nullable T expand(Phrase.Call call, Context context, Function<Closure, T> use) {
    Local local = context.find(call.name().text());
    if (local instanceof Closure argument) {
      checkArguments(call, 0);
      unusedArguments.remove(argument);
      return use.apply(argument);
    }
    Query query = local == null ? glossary.query(call.name()) : null;
    if (query == null) {
      return null;
    }
    checkArguments(call, query.parameters().size());
    List<Closure> arguments = new ArrayList<>();
    Map<String, Local> parameters = new HashMap<>();
    for (Name parameter : query.parameters()) {
      Closure argument = new Closure(call.arguments().get(arguments.size()), context);
      arguments.add(argument);
      unusedArguments.add(argument);
      parameters.put(parameter.text(), argument);
    }
    T result = use.apply(new Closure(query.body(), Context.EMPTY.with(parameters)));
    for (Closure argument : arguments) {
      // A mistake is still a mistake in an argument that the query ignores.
      if (unusedArguments.remove(argument)) {
        rehearse(argument.phrase(), context);
      }
    }
    return result;
  }

  private static void checkArguments(Phrase.Call call, int expected) {
    int given = call.arguments().size();
    if (given != expected) {
      throw new SourceError(
          call.position(),
          "%s takes %s, but is given %s"
              .formatted(call.name(), count(expected, "argument"), count(given, "argument")));
    }
  }
}
