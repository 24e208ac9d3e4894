package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.oracle.Isomorphism;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Replay;
import org.dbam.rules.BigLanguage;

/** Ways to check properties on every run in tests, which replay each counterexample. */
final class Checks {
  private Checks() {}

  /** Returns a model whose state is At(0) at first, and follows edges such as "0>1 1>0". */
  static String graph(String edges) {
    List<String> pairs = List.of(edges.split(" ", -1));
    return "atomic fun ctrl At(x) = 0; fun big at(x) = At(x); big s = At(0);\n"
        + "fun react go(x, y) = At(x) --> At(y);\n"
        + "begin brs init s; rules = [ {%s} ]; end"
            .formatted(
                Models.repeat(
                    pairs.size(), ", ", i -> "go(" + pairs.get(i).replace('>', ',') + ")"));
  }

  static Checker checker(String model, String properties) {
    return Checker.of(PropertyFile.parse(properties, BigLanguage.parse(model)));
  }

  static Conclusion check(String model, String formula) {
    return check(model, formula, Integer.MAX_VALUE);
  }

  static Conclusion check(String model, String formula, int maxStates) {
    Conclusion conclusion =
        checker(model, "property p = " + formula + ";").maxStates(maxStates).check().of("p");
    assertThat(conclusion.counterexample() != null)
        .isEqualTo(conclusion.verdict() == Verdict.VIOLATED);
    if (conclusion.counterexample() != null) {
      replay(BigLanguage.parse(model).model(), conclusion.counterexample());
    }
    return conclusion;
  }

  /** Returns the last state, having checked each step, and that a loop closes. */
  static Bigraph replay(Model model, Counterexample run) {
    Bigraph last = replay(model, run.reactions());
    run.loop()
        .ifPresent(
            loop -> {
              assertThat(run.steps()).contains(loop);
              assertThat(Isomorphism.equal(replay(model, run.reactions().subList(0, loop)), last))
                  .as("the loop closes")
                  .isTrue();
            });
    return last;
  }

  static List<String> rules(Counterexample run) {
    return run.reactions().stream().map(reaction -> reaction.rule().toString()).toList();
  }

  private static Bigraph replay(Model model, List<Reaction> reactions) {
    Replay replay = new Replay(model);
    try {
      for (Reaction reaction : reactions) {
        replay.apply(reaction);
      }
    } catch (IllegalReactionException e) {
      throw new AssertionError("a counterexample is no run", e);
    }
    return replay.state();
  }
}
