package org.dbam.analysis.internal.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.analysis.internal.parse.Context.Known;
import org.dbam.analysis.internal.parse.Context.Local;
import org.dbam.analysis.internal.parse.Meaning.Quantity;
import org.dbam.embedding.internal.watch.Motif.Field;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.eval.Sketch;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Turns one use of a pattern into a motif, and says what is done with each field of that. */
final class PatternTranslator {
  /** A name that the pattern binds, where it first does, and the number of its variable. */
  private record Binder(Name name, int variable) {}

  private final Translator translator;
  private final Glossary glossary;
  private final IntSupplier newVariable;
  private final Phrase.Pattern pattern;
  private final Context outside;
  private final Map<String, Local> locals = new HashMap<>();
  private final Context inside;

  /** The binders that have no field yet. */
  private final Map<String, Binder> unbound = new LinkedHashMap<>();

  /** Holes that have been translated. Each serves once, so that the limit counts every copy. */
  private final IdentityHashMap<Phrase, Quantity> unspent = new IdentityHashMap<>();

  private final Set<String> namedNodes = new HashSet<>();
  private final List<Field> fields = new ArrayList<>();
  private final List<Selection.Pin> pins = new ArrayList<>();
  private final List<Selection.Binding> bindings = new ArrayList<>();
  private final List<Formula> conditions = new ArrayList<>();

  /** The variables from this number on are the pattern's own. */
  private int firstVariable = Integer.MAX_VALUE;

  PatternTranslator(
      Translator translator,
      Glossary glossary,
      IntSupplier newVariable,
      Phrase.Pattern pattern,
      Context outside) {
    this.translator = translator;
    this.glossary = glossary;
    this.newVariable = newVariable;
    this.pattern = pattern;
    this.outside = outside;
    inside = outside.with(locals);
  }

  Selections.Range select(Motifs motifs) {
    declareBinders();
    Sketch sketch = glossary.scope().sketch(pattern.steps(), holes(), translator.isTrial());
    // An argument may use a variable that a later one binds, so all are bound first.
    Map<Integer, Sketch.Argument> compared = new LinkedHashMap<>();
    for (int node = 0; node < sketch.nodes().size(); node++) {
      read(node, sketch.nodes().get(node), compared);
    }
    for (Binder binder : unbound.values()) {
      refuseUnbound(binder.name());
    }
    compare(compared, sketch);
    pins.sort((one, other) -> Integer.compare(one.field(), other.field()));
    Selection selection =
        sketch.nodes().isEmpty()
            ? null
            : new Selection(
                pattern.position(),
                motifs.number(sketch, fields),
                List.copyOf(pins),
                List.copyOf(bindings));
    return new Selections.Range(selection, conditions, inside);
  }

  private void declareBinders() {
    String parent = "";
    for (Step step : pattern.steps()) {
      if (step instanceof Step.Reference reference) {
        checkBigraph(reference.name(), parent);
      } else if (step instanceof Step.Naming naming && inside.find(naming.name().text()) == null) {
        Name name = naming.name();
        locals.put(name.text(), new Known(new Meaning.Node(declare(name), name.text(), "K")));
      }
      parent = step instanceof Step.Ion ion && ion.hasContent() ? ion.control() + "." : "";
    }
    for (Phrase argument : pattern.holes().values()) {
      Name name = loneName(argument);
      if (name != null
          && inside.find(name.text()) == null
          && glossary.query(name) == null
          && glossary.constant(name) == null) {
        locals.put(name.text(), new Known(new Quantity(declare(name), null)));
      }
    }
  }

  /** Refuses a name that is no bigraph, given what a hint should put before it: "Bed.". */
  private void checkBigraph(Name name, String parent) {
    if (outside.find(name.text()) instanceof Known known
        && known.meaning() instanceof Meaning.Node node) {
      throw new SourceError(
          name.position(),
          "%1$s is a node, which a pattern writes with its control, as in %2$s%1$s@%3$s"
              .formatted(name, parent, node.control()));
    }
    if (outside.find(name.text()) != null || glossary.query(name) != null) {
      String hint =
          glossary.query(name) == null ? "; for a node, write " + parent + name + "@K" : "";
      throw new SourceError(
          name.position(), name + " is not a big, so it cannot be a part of a pattern" + hint);
    }
    if (!glossary.declares(name)) {
      throw glossary.unusable(name, List.of());
    }
    glossary.borrow(name);
  }

  private Term declare(Name name) {
    int variable = newVariable();
    unbound.put(name.text(), new Binder(name, variable));
    return new Term.Variable(variable);
  }

  private int newVariable() {
    int variable = newVariable.getAsInt();
    firstVariable = Math.min(firstVariable, variable);
    return variable;
  }

  private static @Nullable Name loneName(Phrase phrase) {
    return phrase instanceof Phrase.Call call && call.arguments().isEmpty() ? call.name() : null;
  }

  /** Returns the value of each hole that is a constant, and for any other the hole itself. */
  private Map<String, Expression> holes() {
    Map<String, Expression> holes = new LinkedHashMap<>();
    pattern
        .holes()
        .forEach(
            (hole, phrase) -> {
              int position = phrase.position();
              Quantity value = quantity(phrase);
              if (!isDependent(value.term())) {
                unspent.put(phrase, value);
              }
              holes.put(
                  hole,
                  value.term() instanceof Term.Constant constant
                      ? Expression.of(position, constant.value())
                      : PatternParser.variable(position, hole));
            });
    return holes;
  }

  /** Returns whether a term uses a variable that this pattern binds. */
  private boolean isDependent(Term term) {
    return new Traits().free(term).length() > firstVariable;
  }

  private Quantity quantity(Phrase phrase) {
    return Terms.quantity(translator.meaning(phrase, inside), phrase);
  }

  /** Adds the fields of a node, and collects the arguments that bind nothing. */
  private void read(int number, Sketch.Node node, Map<Integer, Sketch.Argument> compared) {
    if (node.name() != null) {
      identify(addField(number, Field.IDENTITY), node.name(), node.control().family().name());
    }
    for (int index = 0; index < node.arguments().size(); index++) {
      Sketch.Argument argument = node.arguments().get(index);
      if (argument.expression().isBlank()) {
        continue;
      }
      int field = addField(number, index);
      Name hole = argument.expression().loneVariable();
      Name name = hole == null ? null : loneName(phraseOf(hole));
      Binder binder = name == null ? null : unbound.remove(name.text());
      if (binder == null) {
        compared.put(field, argument);
      } else {
        bind(field, binder);
        Term variable = new Term.Variable(binder.variable());
        locals.put(binder.name().text(), new Known(new Quantity(variable, argument.type())));
      }
    }
  }

  private int addField(int node, int argument) {
    fields.add(new Field(node, argument));
    return fields.size() - 1;
  }

  private void bind(int field, Binder binder) {
    glossary.noteBound(binder.name());
    bindings.add(new Selection.Binding(field, binder.variable(), binder.name().text()));
  }

  private void identify(int field, Name name, String control) {
    if (!namedNodes.add(name.text())) {
      throw new SourceError(name.position(), name + " names two nodes of one pattern");
    }
    Binder binder = unbound.remove(name.text());
    if (binder != null) {
      bind(field, binder);
      Term variable = new Term.Variable(binder.variable());
      locals.put(name.text(), new Known(new Meaning.Node(variable, name.text(), control)));
      return;
    }
    Term node = Terms.identity(translator.meaning(new Phrase.Call(name, List.of()), inside));
    if (node == null) {
      throw new SourceError(name.position(), name + " is not a node, so it cannot stand before @");
    }
    pins.add(new Selection.Pin(field, node));
  }

  private void refuseUnbound(Name name) {
    // In a trial a member of a family, which has no open argument, stands for any other.
    if (!translator.isTrial()) {
      throw new SourceError(
          name.position(),
          "%s is not declared, and this pattern cannot bind it: it is not the name of a node, nor"
                  .formatted(name)
              + " a whole argument of one");
    }
  }

  /** Pins each field, or if its value depends on other fields, binds it and adds a condition. */
  private void compare(Map<Integer, Sketch.Argument> compared, Sketch sketch) {
    Map<Selection.Binding, Phrase> dependent = new LinkedHashMap<>();
    compared.forEach(
        (field, argument) -> {
          Phrase phrase = phraseOf(argument.expression());
          Quantity value = requireNonNullElseGet(unspent.remove(phrase), () -> quantity(phrase));
          checkType(fields.get(field), argument, value, sketch);
          if (isDependent(value.term())) {
            dependent.put(
                new Selection.Binding(field, newVariable(), Selection.Binding.UNNAMED), phrase);
          } else {
            pins.add(new Selection.Pin(field, value.term()));
          }
        });
    // These are translated again, so that what they bind is numbered above all the new variables.
    dependent.forEach(
        (binding, phrase) -> {
          bindings.add(binding);
          Operation equal = new Operation(phrase.position(), Operator.EQUAL);
          Term variable = new Term.Variable(binding.variable());
          conditions.add(new Formula.Comparison(equal, variable, quantity(phrase).term()));
        });
  }

  private static void checkType(
      Field field, Sketch.Argument argument, Quantity value, Sketch sketch) {
    Type expected = argument.type();
    Type found = value.type();
    if (expected != null && found != null && (expected == Type.STRING) != (found == Type.STRING)) {
      throw new SourceError(
          argument.expression().position(),
          "argument %d of %s is %s, but here it is %s"
              .formatted(
                  field.argument() + 1,
                  sketch.nodes().get(field.node()).control().family().name(),
                  expected.withArticle(),
                  found.withArticle()));
    }
  }

  private Phrase phraseOf(Name hole) {
    return requireNonNull(pattern.holes().get(hole.text()));
  }

  /** Returns the term that a {@code fun big} has made of the holes that it was given. */
  private Phrase phraseOf(Expression expression) {
    int position = expression.position();
    Deque<Phrase> operands = new ArrayDeque<>();
    for (Expression.Item item : expression.items()) {
      if (item instanceof Expression.Literal literal) {
        operands.push(new Phrase.Literal(position, literal.value()));
      } else if (item instanceof Expression.Variable variable) {
        operands.push(phraseOf(variable.name()));
      } else if (item instanceof Operation operation) {
        Phrase right = operands.pop();
        operands.push(
            operation.operator().isUnary()
                ? new Phrase.Unary(operation.position(), operation.operator(), right)
                : new Phrase.Chain(position, List.of(operands.pop(), right), List.of(operation)));
      }
    }
    return operands.pop();
  }
}
