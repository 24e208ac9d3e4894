package org.dbam.rules.internal.print;

import static java.util.stream.Collectors.joining;
import static org.dbam.rules.internal.print.Phrase.LOOSEST;
import static org.dbam.rules.internal.print.Phrase.TIGHTEST;
import static org.dbam.rules.internal.print.Spelling.braces;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.dbam.rules.internal.syntax.Declaration;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Step;

/**
 * Writes a rule that has not been evaluated, and refers to no declaration but those of controls.
 * Parsing the text gives the same steps again.
 */
public final class SyntaxPrinter {
  /** A prefix binds more tightly than any product, but cannot follow a dot. */
  private static final int PREFIXED = Step.Operator.NEST.precedence();

  private SyntaxPrinter() {}

  /** Returns the declaration of an open instance, without its semicolon. */
  public static String reaction(Declaration.Reaction rule) {
    StringBuilder text = new StringBuilder("react ").append(head(rule.head()));
    Expression weight = rule.weight();
    text.append(" = ").append(term(rule.redex()));
    text.append(weight == null ? "\n  --> " : "\n  -[" + expression(weight) + "]-> ");
    text.append(term(rule.reactum()));
    Declaration.SiteMap map = rule.map();
    if (map != null) {
      text.append(" @").append(map.redexSites());
    }
    String lead = "\n  if ";
    for (Declaration.Proviso condition : rule.conditions()) {
      text.append(lead).append(condition.negated() ? "!" : "");
      text.append(term(condition.pattern())).append(Spelling.scope(condition.scope()));
      lead = ", ";
    }
    Expression guard = rule.guard();
    if (guard != null) {
      text.append("\n  where ").append(expression(guard));
    }
    return text.toString();
  }

  private static String head(Declaration.Head head) {
    Iterator<String> formals = head.formals().iterator();
    StringJoiner text = new StringJoiner(", ", head.name() + "(", ")");
    for (Expression argument : head.arguments()) {
      text.add(argument.isBlank() ? "_ as " + formals.next() : expression(argument));
    }
    return text.toString();
  }

  private static String term(List<Step> steps) {
    Deque<Phrase> operands = new ArrayDeque<>();
    for (Step step : steps) {
      if (step instanceof Step.Combine combine) {
        Phrase right = operands.pop();
        operands.push(combine(operands.pop(), combine.operator(), right));
      } else if (step instanceof Step.Join join) {
        operands.push(operands.pop().between(prefix(join) + " (", ")", PREFIXED));
      } else if (step instanceof Step.Repeat repeat) {
        String keyword = repeat.product() == Step.Operator.MERGE ? "par(" : "ppar(";
        operands.push(
            operands.pop().between(keyword + expression(repeat.count()) + ", ", ")", TIGHTEST));
      } else {
        operands.push(new Phrase(operand(step), TIGHTEST));
      }
    }
    return operands.pop().toString();
  }

  private static Phrase combine(Phrase left, Step.Operator operator, Phrase right) {
    String symbol =
        switch (operator) {
          case PARALLEL -> " || ";
          case MERGE -> " | ";
          case TENSOR -> " + ";
          case COMPOSE -> " * ";
          case NEST -> ".";
        };
    int precedence = operator.precedence();
    return left.atLeast(precedence)
        .join(
            symbol,
            right.atLeast(precedence + 1),
            operator == Step.Operator.NEST ? TIGHTEST : precedence);
  }

  private static String prefix(Step.Join join) {
    if (join.outerName() != null) {
      return join.outerName() + "/" + braces(join.names());
    }
    return "/" + (join.names().size() == 1 ? join.names().get(0) : braces(join.names()));
  }

  private static String operand(Step step) {
    if (step instanceof Step.Ion ion) {
      String arguments =
          ion.arguments().stream().map(SyntaxPrinter::expression).collect(joining(", ", "(", ")"));
      return ion.control()
          + (ion.arguments().isEmpty() ? "" : arguments)
          + (ion.names().isEmpty() ? "" : braces(ion.names()));
    }
    if (step instanceof Step.Identity identity) {
      String names = identity.names().isEmpty() ? "" : ", " + braces(identity.names());
      return identity.regions() == 1 && names.isEmpty()
          ? "id"
          : "id(" + identity.regions() + names + ")";
    }
    if (step instanceof Step.Merge merge) {
      return merge.sites() == 0 ? "1" : "merge(" + merge.sites() + ")";
    }
    if (step instanceof Step.Placing placing) {
      return placing.siteRegions().stream()
          .map(region -> "{" + region + "}")
          .collect(joining(", ", "([", "], " + placing.regions() + ")"));
    }
    Step.Link link = (Step.Link) step;
    if (link.outerName() == null) {
      return "(/" + link.innerNames().get(0) + ")";
    }
    return link.innerNames().isEmpty()
        ? "{" + link.outerName() + "}"
        : "(" + link.outerName() + "/" + braces(link.innerNames()) + ")";
  }

  private static String expression(Expression expression) {
    Deque<Phrase> operands = new ArrayDeque<>();
    for (Expression.Item item : expression.items()) {
      if (item instanceof Expression.Literal literal) {
        String text = Spelling.value(literal.value());
        // Some values can only be spelt with a sign or an operator.
        boolean compound = text.startsWith("-") || text.contains(" ");
        operands.push(new Phrase(text, compound ? LOOSEST : TIGHTEST));
      } else if (item instanceof Expression.Variable variable) {
        operands.push(new Phrase(variable.name().text(), TIGHTEST));
      } else if (item instanceof Expression.Operation operation) {
        Expression.Operator operator = operation.operator();
        Phrase last = operands.pop();
        operands.push(
            operator.isUnary() ? unary(operator, last) : binary(operands.pop(), operator, last));
      }
    }
    return operands.pop().toString();
  }

  private static Phrase unary(Expression.Operator operator, Phrase operand) {
    return switch (operator) {
      case ABS -> operand.between("abs(", ")", TIGHTEST);
      case NOT -> operand.between("not (", ")", operator.precedence());
      default -> operand.atLeast(TIGHTEST).between("-", "", LOOSEST);
    };
  }

  private static Phrase binary(Phrase left, Expression.Operator operator, Phrase right) {
    int precedence = operator.precedence();
    return left.atLeast(operator == Expression.Operator.POWER ? precedence + 1 : precedence)
        .join(" " + operator.symbol() + " ", right.atLeast(precedence + 1), precedence);
  }
}
