package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.number;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.dbam.analysis.Verdict;

/** The names of some properties, sorted by what was found of them. */
final class Verdicts {
  private final Map<Verdict, List<String>> names = new EnumMap<>(Verdict.class);

  <T> Verdicts(List<T> results, Function<T, String> property, Function<T, Verdict> verdict) {
    for (T result : results) {
      names
          .computeIfAbsent(verdict.apply(result), unused -> new ArrayList<>())
          .add(property.apply(result));
    }
  }

  /** Returns "2 hold, 1 violated". */
  String tally() {
    StringJoiner tally = new StringJoiner(", ");
    names.forEach(
        (verdict, those) -> {
          boolean plural = verdict == Verdict.HOLDS && those.size() > 1;
          tally.add(number(those.size()) + " " + (plural ? "hold" : Words.name(verdict)));
        });
    return tally.toString();
  }

  /** Begins the report of a check that went through so many states or steps. */
  Page page(String extent, double seconds) {
    return new Page(
        String.format(Locale.ROOT, "Checked %s in %.3f s: %s.", extent, seconds, tally()));
  }

  Optional<String> refutation() {
    return Optional.ofNullable(names.get(Verdict.VIOLATED))
        .map(violated -> "dbam: violated: " + Prose.list(violated));
  }
}
