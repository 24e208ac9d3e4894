package org.dbam.rules.internal.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.dbam.core.internal.NameList;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Step.Combine;
import org.dbam.rules.internal.syntax.Step.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Parses one bigraph term, and hands over each step as soon as its operands are complete. What a
 * recursive parser would keep on the call stack is on a stack of its own, so depth costs only heap.
 */
public final class TermParser {
  /** What the parser looks for next. */
  private enum Goal {
    /** Any operand. */
    OPERAND,
    /** An operand without a prefix, as after a dot. */
    SIMPLE_OPERAND,
    /** What follows a complete operand. */
    SEQUEL,
    NOTHING
  }

  /** Something that has begun, and waits for an operand to end. */
  private sealed interface Pending {}

  /** A prefix or a dot, which covers just the next operand. */
  private record Cover(Step step) implements Pending {}

  /** The prefixes that follow the first in {@code /x /y /z}. A state may have one for each edge. */
  private record Closures(IntList positions, NameList names) implements Pending {}

  /** A binary operator, which a tighter one may yet rob of its right operand. */
  private record Infix(Combine step) implements Pending {}

  /** An open bracket, the step that its end causes, and whether {@code (a)(b)} may follow. */
  private record Bracket(@Nullable Step step, boolean composable) implements Pending {}

  /** The next keyword of {@code share a by p in b}. */
  private record Keyword(Token token) implements Pending {}

  private static final Bracket GROUP = new Bracket(null, true);
  private static final Bracket COVERED_GROUP = new Bracket(null, false);

  private final Tokens tokens;
  private final Dialect dialect;
  private final Consumer<Step> output;
  private final Deque<Pending> pending = new ArrayDeque<>();

  private TermParser(Tokens tokens, Dialect dialect, Consumer<Step> output) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.output = output;
  }

  /** Parses the term that comes next. */
  public static void parse(Tokens tokens, Dialect dialect, Consumer<Step> output) {
    TermParser parser = new TermParser(tokens, dialect, output);
    Goal goal = Goal.OPERAND;
    while (goal != Goal.NOTHING) {
      goal = goal == Goal.SEQUEL ? parser.sequel() : parser.operand(goal == Goal.SIMPLE_OPERAND);
    }
  }

  private Goal operand(boolean simple) {
    return switch (tokens.peek()) {
      case CONTROL_NAME -> ion();
      case NAME -> referenceOrSubstitution(simple);
      case SLASH -> closure(simple);
      case OPEN -> groupOrPlacing();
      case PAR -> repeat(Operator.MERGE);
      case PPAR -> repeat(Operator.PARALLEL);
      case SHARE -> share(simple);
      default -> complete(Elementary.parse(tokens));
    };
  }

  private Goal complete(Step step) {
    output.accept(step);
    return Goal.SEQUEL;
  }

  private Goal ion() {
    Name control = new Name(tokens.position(), tokens.take(Token.CONTROL_NAME));
    List<Expression> arguments = dialect.arguments();
    List<String> names = tokens.at(Token.OPEN_BRACE) ? Elementary.names(tokens) : List.of();
    int dot = tokens.position();
    boolean hasContent = tokens.accept(Token.DOT);
    output.accept(new Step.Ion(control, arguments, names, hasContent));
    if (!hasContent) {
      return Goal.SEQUEL;
    }
    pending.push(new Cover(new Combine(dot, Operator.NEST)));
    return Goal.SIMPLE_OPERAND;
  }

  private Goal referenceOrSubstitution(boolean simple) {
    Name name = tokens.name();
    if (!tokens.accept(Token.SLASH)) {
      return reference(name);
    }
    List<String> names = Elementary.names(tokens);
    if (!atOperand()) {
      return complete(new Step.Link(name.position(), name.text(), names));
    }
    cover(new Step.Join(name.position(), name.text(), names), simple);
    return coveredOperand();
  }

  private Goal reference(Name name) {
    if (dialect.namesNodes() && tokens.accept(Token.AT)) {
      pending.push(new Cover(new Step.Naming(name)));
      return Goal.SIMPLE_OPERAND;
    }
    return complete(new Step.Reference(tokens.refer(name), dialect.arguments()));
  }

  private Goal closure(boolean simple) {
    int position = tokens.position();
    tokens.expect(Token.SLASH);
    if (tokens.at(Token.OPEN_BRACE)) {
      cover(new Step.Join(position, null, Elementary.names(tokens)), simple);
      return coveredOperand();
    }
    List<String> first = List.of(tokens.take(Token.NAME));
    if (!atOperand()) {
      return complete(new Step.Link(position, null, first));
    }
    cover(new Step.Join(position, null, first), simple);
    if (tokens.at(Token.SLASH)) {
      pending.push(furtherClosures());
    }
    return coveredOperand();
  }

  private Closures furtherClosures() {
    Closures closures = new Closures(new IntArrayList(), new NameList());
    while (tokens.at(Token.SLASH)) {
      closures.positions().add(tokens.position());
      tokens.advance();
      closures.names().add(tokens.take(Token.NAME));
    }
    return closures;
  }

  /** Ends what covers the operand that has just ended, from the inside out. */
  private void uncover() {
    while (true) {
      if (pending.peek() instanceof Cover cover) {
        output.accept(cover.step());
      } else if (pending.peek() instanceof Closures closures) {
        apply(closures);
      } else {
        return;
      }
      pending.pop();
    }
  }

  private void apply(Closures closures) {
    for (int index = closures.names().size() - 1; index >= 0; index--) {
      List<String> name = List.of(closures.names().get(index));
      output.accept(new Step.Join(closures.positions().getInt(index), null, name));
    }
  }

  private boolean atOperand() {
    return switch (tokens.peek()) {
      case CONTROL_NAME, NAME, SLASH, OPEN, OPEN_BRACE, INTEGER -> true;
      case ID, MERGE, SPLIT, PAR, PPAR, SHARE -> true;
      default -> false;
    };
  }

  private void cover(Step.Join prefix, boolean simple) {
    if (simple) {
      throw new SourceError(
          prefix.position(), "a prefix needs parentheses here, as in P.(/x A{x})");
    }
    pending.push(new Cover(prefix));
  }

  private Goal coveredOperand() {
    if (tokens.at(Token.CONTROL_NAME)) {
      return ion();
    }
    if (tokens.accept(Token.OPEN)) {
      pending.push(COVERED_GROUP);
      return Goal.OPERAND;
    }
    if (!tokens.at(Token.NAME)) {
      throw tokens.unexpected("a node, a name or a term in parentheses after the prefix");
    }
    Name name = tokens.name();
    if (tokens.at(Token.SLASH)) {
      throw new SourceError(
          name.position(), "a second prefix needs parentheses, as in /x (y/{z} A{x, z})");
    }
    return reference(name);
  }

  private Goal groupOrPlacing() {
    int position = tokens.position();
    tokens.expect(Token.OPEN);
    if (tokens.at(Token.OPEN_SQUARE)) {
      return complete(Elementary.placing(tokens, position));
    }
    pending.push(GROUP);
    return Goal.OPERAND;
  }

  private Goal repeat(Operator product) {
    int position = tokens.position();
    tokens.advance();
    tokens.expect(Token.OPEN);
    pending.push(new Bracket(new Step.Repeat(position, dialect.count(), product), false));
    tokens.expect(Token.COMMA);
    return Goal.OPERAND;
  }

  private Goal share(boolean simple) {
    if (simple) {
      throw new SourceError(tokens.position(), "share needs parentheses here");
    }
    output.accept(new Step.Sharing(tokens.position(), "'share'"));
    tokens.advance();
    pending.push(new Keyword(Token.BY));
    return Goal.SIMPLE_OPERAND;
  }

  private Goal sequel() {
    uncover();
    if (pending.peek() instanceof Keyword keyword) {
      pending.pop();
      tokens.expect(keyword.token());
      if (keyword.token() == Token.BY) {
        pending.push(new Keyword(Token.IN));
      }
      return Goal.SIMPLE_OPERAND;
    }
    Operator next = infix(tokens.peek());
    int precedence = next == null ? 0 : next.precedence();
    while (pending.peek() instanceof Infix infix
        && infix.step().operator().precedence() >= precedence) {
      pending.pop();
      output.accept(infix.step());
    }
    if (next != null && (!pending.isEmpty() || dialect.continues())) {
      pending.push(new Infix(new Combine(tokens.position(), next)));
      tokens.advance();
      return Goal.OPERAND;
    }
    return pending.poll() instanceof Bracket bracket ? close(bracket) : Goal.NOTHING;
  }

  private Goal close(Bracket bracket) {
    tokens.expect(Token.CLOSE, "an operator or ')'");
    if (bracket.step() != null) {
      output.accept(bracket.step());
    }
    int position = tokens.position();
    if (bracket.composable() && tokens.accept(Token.OPEN)) {
      pending.push(new Bracket(new Combine(position, Operator.COMPOSE), false));
      return Goal.OPERAND;
    }
    return Goal.SEQUEL;
  }

  private static @Nullable Operator infix(Token token) {
    return switch (token) {
      case BAR -> Operator.MERGE;
      case DOUBLE_BAR -> Operator.PARALLEL;
      case PLUS -> Operator.TENSOR;
      case STAR -> Operator.COMPOSE;
      default -> null;
    };
  }
}
