package org.dbam.rules.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.rules.internal.Remark;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.print.Spelling;
import org.dbam.rules.internal.print.Template;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.ModelParser;
import org.dbam.rules.internal.syntax.SystemBlock;

/** Reads a model in one pass, evaluating each declaration as the parser delivers it. */
public final class Loader {
  /**
   * A model, and what else is known of its text.
   *
   * @param template the text, with room for another initial state
   */
  public record Result(
      Model model, List<Remark> remarks, Template template, Vocabulary vocabulary) {}

  private record Span(int start, int end) {}

  private final ModelParser parser;
  private final Template.Editor editor;
  private final Overrides overrides;
  private final Environment environment;
  private final ActionBlocks actions = new ActionBlocks();

  /** The last declaration of each bigraph, any of which may turn out to be the initial state. */
  private final Map<String, Span> bigraphs = new HashMap<>();

  private int lastControl;

  private Loader(
      String text, Map<String, Value> constants, Function<SourceError, RuntimeException> locator) {
    parser = new ModelParser(text);
    editor = new Template.Editor(text);
    overrides = new Overrides(constants, editor);
    environment = new Environment(constants, overrides, locator);
  }

  /**
   * Reads a text whose lines end in {@code \n}, or throws a {@link SourceError}.
   *
   * @param locator makes what an open rule throws when it meets a fault, long after the reading
   */
  public static Result load(
      String text, Map<String, Value> constants, Function<SourceError, RuntimeException> locator) {
    Loader loader = new Loader(text, constants, locator);
    try {
      return loader.load();
    } catch (SourceError error) {
      throw loader.environment.scope.explain(error);
    }
  }

  private Result load() {
    int start = parser.position();
    while (parser.hasDeclaration()) {
      declareNext();
    }
    int begin = parser.position();
    SystemBlock system = parser.system();
    Model model = new SystemEvaluator(environment, system).evaluate(actions);
    overrides.finish(environment.scope, parser.references().keySet(), start);
    Vocabulary vocabulary = Vocabulary.of(model, environment, system.initial().name());
    return new Result(model, environment.remarks(), template(system, begin), vocabulary);
  }

  private void declareNext() {
    int start = parser.position();
    Declaration declaration = parser.declaration();
    if (declaration instanceof Declaration.Values values) {
      environment.declareValues(values);
    } else if (declaration instanceof Declaration.Controls controls) {
      environment.signature.declare(controls.position(), controls.family());
      lastControl = start;
    } else if (declaration instanceof Declaration.PlainBig big) {
      parser.body(environment.terms::accept);
      environment.declareBig(big.head(), environment.terms.result());
      bigraphs.put(big.head().name().text(), new Span(start, parser.previousEnd()));
    } else if (declaration instanceof Declaration.FunBig fun) {
      environment.declareFun(fun);
      bigraphs.put(fun.head().name().text(), new Span(start, parser.previousEnd()));
    } else if (declaration instanceof Declaration.Reaction reaction) {
      environment.declareRule(reaction);
      actions.release(reaction.head().name());
    } else if (declaration instanceof Declaration.ActionBlock block) {
      actions.declare(block.name(), environment.calculator.reward(block.reward()));
      for (Declaration.Reaction reaction : block.reactions()) {
        environment.declareRule(reaction);
        actions.assign(reaction.head().name(), block.name());
      }
    }
  }

  /** Makes room for a new initial state, which must come after every control that it may use. */
  private Template template(SystemBlock system, int begin) {
    String old = system.initial().name().text();
    Span span = requireNonNull(bigraphs.get(old));
    Map<String, Integer> references = parser.references();
    boolean onlyInitial = references.getOrDefault(old, 0) == 1;
    String name =
        onlyInitial
            ? old
            : Spelling.fresh(
                old,
                taken -> environment.scope.find(taken) != null || references.containsKey(taken));
    editor.replace(system.initial().position(), system.initialEnd(), name);
    if (onlyInitial) {
      editor.replace(span.start(), span.end(), "");
    }
    return onlyInitial && span.start() > lastControl
        ? editor.declareStateAt(span.start(), name, "")
        : editor.declareStateAt(begin, name, "\n\n");
  }
}
