package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Window;
import org.dbam.analysis.internal.parse.Meaning.Anything;
import org.dbam.analysis.internal.parse.Meaning.Node;
import org.dbam.analysis.internal.parse.Meaning.Quantity;
import org.dbam.analysis.internal.parse.Meaning.Statement;
import org.dbam.core.Value;
import org.dbam.rules.internal.Limit;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.eval.Arithmetic;
import org.dbam.rules.internal.eval.Logic;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Translates arithmetic and comparisons, checks their types, and works out what is constant. */
final class Terms {
  /** Stands for a value that only a call of the query at hand would give. */
  static final Quantity UNKNOWN = new Quantity(new Term.Variable(0), null);

  /** A longer sum is added in halves, which keeps it shallow but may round differently. */
  private static final int LONGEST_RUN = 16;

  private final Translator translator;
  private final Limit.Meter size;

  Terms(Translator translator, Limit.Meter size) {
    this.translator = translator;
    this.size = size;
  }

  static Quantity constant(Value value) {
    return new Quantity(new Term.Constant(value), Type.of(value));
  }

  /** Refuses the meaning of a phrase unless it is a number or a string. */
  static Quantity quantity(Meaning meaning, Phrase phrase) {
    if (meaning instanceof Statement statement) {
      throw new SourceError(
          phrase.position(),
          statement.pattern()
              ? "expected a term, but this is a pattern; count(...) gives its number of matches"
              : "expected a term, but this is a formula");
    }
    if (meaning instanceof Node node) {
      throw new SourceError(
          phrase.position(),
          node.name() + " is a node, which can only be compared with another, by = or !=");
    }
    return meaning instanceof Quantity quantity ? quantity : UNKNOWN;
  }

  Quantity number(Phrase phrase, Context context) {
    Quantity quantity = quantity(translator.meaning(phrase, context), phrase);
    if (quantity.type() == Type.STRING) {
      throw new SourceError(phrase.position(), "expected a number, but found a string");
    }
    return quantity;
  }

  Quantity unary(Phrase.Unary unary, Context context) {
    long before = size.used();
    Quantity operand = number(unary.operand(), context);
    if (!(operand.term() instanceof Term.Constant)) {
      // The operand stands on both sides, so whatever walks the term meets it twice.
      size.charge(size.used() - before, unary.position());
    }
    return apply(new Operation(unary.position(), unary.operator()), operand, operand);
  }

  Quantity chain(Phrase.Chain chain, Context context) {
    List<Operation> operations = chain.operations();
    boolean halved = operations.size() > LONGEST_RUN && isAdditive(operations.get(0).operator());
    int height = halved ? LONGEST_RUN + Translator.height(operations.size()) : operations.size();
    List<Quantity> operands = new ArrayList<>();
    return translator.deeper(
        height - 1,
        chain,
        () -> {
          chain.operands().forEach(operand -> operands.add(number(operand, context)));
          return halved ? halves(operands, operations) : run(operands, operations);
        });
  }

  private static boolean isAdditive(Operator operator) {
    return operator == Operator.ADD || operator == Operator.SUBTRACT;
  }

  private static Quantity run(List<Quantity> operands, List<Operation> operations) {
    Quantity result = operands.get(0);
    for (int index = 0; index < operations.size(); index++) {
      result = apply(operations.get(index), result, operands.get(index + 1));
    }
    return result;
  }

  private static Quantity halves(List<Quantity> operands, List<Operation> operations) {
    if (operations.size() <= LONGEST_RUN) {
      return run(operands, operations);
    }
    int middle = operands.size() / 2;
    Operation between = operations.get(middle - 1);
    List<Operation> later = operations.subList(middle, operations.size());
    return apply(
        between,
        halves(operands.subList(0, middle), operations.subList(0, middle - 1)),
        halves(
            operands.subList(middle, operands.size()),
            between.operator() == Operator.ADD ? later : later.stream().map(Terms::flip).toList()));
  }

  private static Operation flip(Operation operation) {
    return new Operation(
        operation.position(),
        operation.operator() == Operator.ADD ? Operator.SUBTRACT : Operator.ADD);
  }

  private static Quantity apply(Operation operation, Quantity left, Quantity right) {
    Term term = new Term.Calculation(operation, left.term(), right.term());
    if (left.term() instanceof Term.Constant a && right.term() instanceof Term.Constant b) {
      try {
        return constant(Arithmetic.apply(operation, a.value(), b.value()));
      } catch (SourceError fault) {
        // It is left for the run, since in n != 0 and 6 / n > 1 it is never met.
        return new Quantity(term, Type.INT);
      }
    }
    boolean whole = left.type() == Type.INT && right.type() == Type.INT;
    boolean real = left.type() == Type.FLOAT || right.type() == Type.FLOAT;
    Type inexact = real ? Type.FLOAT : null;
    return new Quantity(term, whole ? Type.INT : inexact);
  }

  /** Returns the value of a term if it is a constant, and throws the fault that kept it from it. */
  static @Nullable Value valueOf(Term term) {
    if (term instanceof Term.Calculation it) {
      Value left = valueOf(it.left());
      Value right = it.operation().operator().isUnary() ? left : valueOf(it.right());
      return left == null || right == null ? null : Arithmetic.apply(it.operation(), left, right);
    }
    return term instanceof Term.Constant constant ? constant.value() : null;
  }

  Formula comparison(Phrase.Comparison comparison, Context context) {
    Operation relation = comparison.relation();
    Meaning one = translator.meaning(comparison.left(), context);
    Meaning other = translator.meaning(comparison.right(), context);
    if (relation.operator() == Operator.EQUAL || relation.operator() == Operator.UNEQUAL) {
      Term first = identity(one);
      Term second = identity(other);
      if (first != null && second != null) {
        return new Formula.Comparison(relation, first, second);
      }
    }
    Quantity left = quantity(one, comparison.left());
    Quantity right = quantity(other, comparison.right());
    if (left.type() != null && right.type() != null) {
      Logic.checkComparable(relation, left.type(), right.type());
    }
    return new Formula.Comparison(relation, left.term(), right.term());
  }

  /** Returns the identity of what may be a node, or else null. */
  static @Nullable Term identity(Meaning meaning) {
    if (meaning instanceof Node node) {
      return node.term();
    }
    return meaning instanceof Anything ? UNKNOWN.term() : null;
  }

  Window window(Phrase.Bounds bounds, Context context) {
    Value from = bound(bounds.from(), context);
    Value to = bound(bounds.to(), context);
    if (from == null || to == null) {
      return Window.UNBOUNDED;
    }
    if (Double.isInfinite(from.asDouble())) {
      throw new SourceError(bounds.from().position(), "only the second bound can be inf");
    }
    if (from.asDouble() > to.asDouble()) {
      throw new SourceError(
          bounds.from().position(),
          "these bounds hold no time, since %s is after %s".formatted(from, to));
    }
    return new Window(from.asDouble(), to.asDouble());
  }

  private @Nullable Value bound(Phrase bound, Context context) {
    Value value = valueOf(number(bound, context).term());
    if (value == null && !translator.isTrial()) {
      throw new SourceError(bound.position(), "a bound must be a constant");
    }
    if (value != null && (value.asDouble() < 0 || Double.isNaN(value.asDouble()))) {
      throw new SourceError(bound.position(), "a bound must be at least 0, and this is " + value);
    }
    return value;
  }
}
