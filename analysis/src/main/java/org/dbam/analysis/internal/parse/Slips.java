package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.rules.Warning;
import org.dbam.rules.internal.Remark;
import org.dbam.rules.internal.Source;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;

/** Collects warnings of what is valid, but is likely to mean something else than was meant. */
final class Slips {

  private final List<Remark> found = new ArrayList<>();

  /** Where an {@code always} without parentheses stands before an {@code implies}. */
  private final Set<Integer> premises = new HashSet<>();

  /** Returns them in the order of the text, and that of a query once however often it is called. */
  List<Warning> warnings(Source source) {
    return found.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Remark::position))
        .map(remark -> remark.in(source))
        .toList();
  }

  /** Runs a translation that is not kept, and so says nothing of how its phrases are used. */
  void discarding(Runnable translation) {
    int before = found.size();
    translation.run();
    found.subList(before, found.size()).clear();
  }

  /** Warns of a constant in a pattern, if what the pattern governs uses it like a variable. */
  void examineConstant(Name constant, Collection<String> usedAfter) {
    if (usedAfter.contains(constant.text())) {
      warn(
          constant.position(),
          "%s is a constant, so this pattern matches only its value and does not bind it; for a variable, use another name"
              .formatted(constant));
    }
  }

  /** Warns of {@code a | b}, given a pattern that stands as a formula. */
  void examineFormula(Phrase.Pattern pattern) {
    Set<String> names = new HashSet<>();
    int bar = Integer.MAX_VALUE;
    for (Step step : pattern.steps()) {
      if (step instanceof Step.Reference reference && reference.arguments().isEmpty()) {
        names.add(reference.name().text());
      } else if (step instanceof Step.Combine join && join.operator() == Step.Operator.MERGE) {
        bar = Math.min(bar, join.position());
      } else {
        return;
      }
    }
    if (names.size() > 1) {
      warn(
          bar,
          "'|' makes one pattern that needs both, side by side; write a or b for either, or exists a | b if both are meant");
    }
  }

  /**
   * Notes a premise, given where its text starts, which is sooner if it has parentheses. One with
   * bounds is the usual way to say that something has lasted for a while.
   */
  void notePremise(Phrase premise, int start) {
    if (premise instanceof Phrase.Not not
        && not.operand() instanceof Phrase.Until until
        && until.word().text().equals("always")
        && until.bounds() == null
        && until.word().position() == start) {
      premises.add(start);
    }
  }

  /** Warns of {@code always a implies b}. With a temporal operand that is how fairness is put. */
  void examineOperand(Name operator, Formula operand) {
    if (premises.contains(operator.position()) && !new Traits().isTemporal(operand)) {
      warn(
          operator.position(),
          "this always ends before implies; write always (a implies b) for every state, or (always a) implies b if that is meant");
    }
  }

  private void warn(int position, String cause) {
    found.add(new Remark(position, cause));
  }
}
