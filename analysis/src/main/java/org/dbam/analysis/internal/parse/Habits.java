package org.dbam.analysis.internal.parse;

import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Token;
import org.dbam.rules.internal.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Recognises what other logics write and this one does not, and says how it is put here. It refuses
 * only what would be an error anyway, and takes no token.
 */
final class Habits {
  static final String BOUNDS =
      "a time goes in bounds after the operator, as in eventually[0, 30] f";

  private final Tokens tokens;
  private final Prescan prescan;

  Habits(Tokens tokens, Prescan prescan) {
    this.tokens = tokens;
    this.prescan = prescan;
  }

  /** Refuses {@code never f}, {@code G !f} and {@code max(P : t)}, where an operand comes next. */
  void refuseOperator() {
    String advice = equivalent(tokens.spelling());
    if (advice == null) {
      return;
    }
    Tokens after = Prescan.after(tokens);
    boolean declared = tokens.at(Token.NAME) ? prescan.isKnown(word()) : prescan.isControl(word());
    if (!declared && (after.at(Token.OPEN) || beginsOperand(after))) {
      throw refusal("there is no operator %s; %s".formatted(word(), advice));
    }
  }

  /** Refuses {@code eventually within 30 f}, where the operand of a modality comes next. */
  void refuseWithin() {
    if (tokens.atWord("within")
        && !prescan.isKnown(word())
        && !Prescan.after(tokens).at(Token.AT)
        && !Prescan.after(tokens).at(Token.SLASH)) {
      throw refusal("there is no within; " + BOUNDS);
    }
  }

  /** Refuses {@code p in K}, {@code p : K} and a formula, where a pattern must come next. */
  void refuseAsPattern(Name keyword) {
    if (!tokens.at(Token.NAME) || prescan.isKnown(word())) {
      return;
    }
    Tokens after = Prescan.after(tokens);
    if (after.at(Token.IN) || after.at(Token.COLON)) {
      after.advance();
      if (after.at(Token.CONTROL_NAME)) {
        throw refusal(
            "%s takes a pattern, in which @ names a node: write %s@%s"
                .formatted(keyword, word(), after.spelling()));
      }
    } else if (!after.at(Token.SLASH) && prescan.atPrefix(tokens)) {
      throw refusal(
          "%s takes a pattern, which is matched in one state, but '%s' begins a formula or a term"
              .formatted(keyword, word()));
    }
  }

  private static @Nullable String equivalent(String word) {
    return switch (word) {
      case "never" -> "write always not";
      case "G", "AG", "globally" -> "write always";
      case "F", "AF", "finally" -> "write eventually";
      case "X", "AX" -> "write next";
      case "max" -> "bound each value instead, as in forall K(x) : x <= 9";
      case "min" -> "bound each value instead, as in forall K(x) : x >= 1";
      case "avg", "mean" -> "divide a sum by a count";
      default -> null;
    };
  }

  private static boolean beginsOperand(Tokens tokens) {
    return switch (tokens.peek()) {
      case CONTROL_NAME, BANG, OPEN_SQUARE -> true;
      case NAME -> !Prescan.atInfix(tokens);
      default -> false;
    };
  }

  private Name word() {
    return new Name(tokens.position(), tokens.spelling());
  }

  private SourceError refusal(String reason) {
    return new SourceError(tokens.position(), reason);
  }
}
