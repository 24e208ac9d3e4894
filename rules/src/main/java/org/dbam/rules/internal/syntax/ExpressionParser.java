package org.dbam.rules.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression.Item;
import org.dbam.rules.internal.syntax.Expression.Literal;
import org.dbam.rules.internal.syntax.Expression.Operation;
import org.dbam.rules.internal.syntax.Expression.Operator;
import org.dbam.rules.internal.syntax.Expression.Shortcut;
import org.dbam.rules.internal.syntax.Expression.Variable;
import org.jspecify.annotations.Nullable;

/** Parses expressions and guards by Dijkstra's shunting yard. */
final class ExpressionParser implements Dialect {
  private final Tokens tokens;
  private final List<Item> output = new ArrayList<>();
  private final Deque<Operation> waiting = new ArrayDeque<>();

  /** For each open bracket, how many operators were waiting when it opened. */
  private final Deque<Integer> brackets = new ArrayDeque<>();

  /** Elsewhere {@code =}, {@code ||} and {@code not} mean other things. */
  private boolean inGuard;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  @Override
  public Expression count() {
    return parse();
  }

  @Override
  public List<Expression> arguments() {
    return tokens.at(Token.OPEN) ? tokens.list(Token.OPEN, this::parse, Token.CLOSE) : List.of();
  }

  /** Parses the arguments of a rule, and calls {@code afterBlank} after each {@code _}. */
  List<Expression> argumentsOrBlanks(Runnable afterBlank) {
    Supplier<Expression> argument =
        () -> {
          int position = tokens.position();
          if (!tokens.accept(Token.BLANK)) {
            return parse();
          }
          afterBlank.run();
          return new Expression(position, List.of());
        };
    return tokens.at(Token.OPEN) ? tokens.list(Token.OPEN, argument, Token.CLOSE) : List.of();
  }

  /** Parses a reward in square brackets, if there is one. */
  @Nullable Expression reward() {
    if (!tokens.accept(Token.OPEN_SQUARE)) {
      return null;
    }
    Expression reward = parse();
    tokens.expect(Token.CLOSE_SQUARE);
    return reward;
  }

  Expression parse() {
    int start = tokens.position();
    output.clear();
    inGuard = false;
    expression();
    return new Expression(start, List.copyOf(output));
  }

  /** Parses what follows {@code where}. A comma is an {@code and} that binds loosest of all. */
  Expression guard() {
    int start = tokens.position();
    output.clear();
    inGuard = true;
    expression();
    while (tokens.at(Token.COMMA)) {
      Operation both = new Operation(tokens.position(), Operator.AND);
      tokens.advance();
      output.add(new Shortcut(Operator.AND));
      expression();
      output.add(both);
    }
    Expression guard = new Expression(start, List.copyOf(output));
    GuardCheck.check(guard);
    return guard;
  }

  private void expression() {
    do {
      operand();
      while (!brackets.isEmpty() && tokens.accept(Token.CLOSE)) {
        release(0);
        brackets.pop();
      }
    } while (infix());
    if (!brackets.isEmpty()) {
      throw tokens.unexpected("an operator or ')'");
    }
    release(0);
  }

  private void operand() {
    while (true) {
      int position = tokens.position();
      if (tokens.accept(Token.MINUS)) {
        waiting.push(new Operation(position, Operator.NEGATE));
      } else if (inGuard && (tokens.acceptWord("not") || tokens.accept(Token.BANG))) {
        waiting.push(new Operation(position, Operator.NOT));
      } else if (tokens.accept(Token.ABS)) {
        waiting.push(new Operation(position, Operator.ABS));
        tokens.expect(Token.OPEN);
        brackets.push(waiting.size());
      } else if (tokens.accept(Token.OPEN)) {
        brackets.push(waiting.size());
      } else {
        output.add(atom());
        return;
      }
    }
  }

  private Item atom() {
    if (tokens.at(Token.NAME)) {
      return new Variable(tokens.refer(tokens.name()));
    }
    if (tokens.at(Token.BLANK)) {
      throw new SourceError(
          tokens.position(), "_ can only be a whole argument of a rule in the list of rules");
    }
    Value value = tokens.literal();
    if (value == null) {
      throw tokens.unexpected("a number, a string or a constant");
    }
    return new Literal(value);
  }

  private boolean infix() {
    Operator operator = Operator.arithmetic(tokens.peek());
    if (operator == null && inGuard) {
      operator = logical();
    }
    if (operator == null) {
      return false;
    }
    boolean groupsToTheRight = operator == Operator.POWER;
    release(groupsToTheRight ? operator.precedence() + 1 : operator.precedence());
    if (operator.isJunction()) {
      output.add(new Shortcut(operator));
    }
    waiting.push(new Operation(tokens.position(), operator));
    tokens.advance();
    return true;
  }

  private @Nullable Operator logical() {
    if (tokens.at(Token.DOUBLE_AMPERSAND) || tokens.atWord("and")) {
      return Operator.AND;
    }
    if (tokens.at(Token.DOUBLE_BAR) || tokens.atWord("or")) {
      return Operator.OR;
    }
    return Operator.comparison(tokens.peek());
  }

  /** Outputs the waiting operators of this bracket that bind at least so tightly. */
  private void release(int precedence) {
    int floor = brackets.isEmpty() ? 0 : brackets.element();
    while (waiting.size() > floor && waiting.element().operator().precedence() >= precedence) {
      output.add(waiting.pop());
    }
  }
}
