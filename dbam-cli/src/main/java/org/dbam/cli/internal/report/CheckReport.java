package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Page.count;
import static org.dbam.cli.internal.report.Page.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dbam.analysis.Checker;
import org.dbam.analysis.Conclusion;
import org.dbam.analysis.Counterexample;
import org.dbam.analysis.Verdict;

/**
 * The verdicts on every run of a model, with a counterexample for each violation.
 *
 * @param maxStates the limit of {@code -M}
 */
public record CheckReport(Checker.Result result, int maxStates, double seconds) implements Report {
  /** Returns what has to be said if the search was cut short before it had decided everything. */
  public Optional<String> warning() {
    List<String> unknown = names(Verdict.UNKNOWN);
    if (unknown.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "dbam: WARNING: NOT DECIDED: "
            + Page.list(unknown)
            + (result.stopped()
                ? ": interrupted."
                : ": -M %s cut the search short. Raise it to go on, as in -M %s."
                    .formatted(maxStates, 100L * maxStates)));
  }

  @Override
  public Page text() {
    List<String> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      int count = names(verdict).size();
      if (count > 0) {
        counts.add(
            number(count) + " " + (verdict == Verdict.HOLDS && count > 1 ? "hold" : name(verdict)));
      }
    }
    Page page =
        new Page(
            String.format(
                Locale.ROOT,
                "Checked %s in %.3f s: %s.",
                count(result.states(), "state"),
                seconds,
                String.join(", ", counts)));
    for (Conclusion conclusion : result.conclusions()) {
      String reason = conclusion.verdict() == Verdict.HOLDS ? "" : ": " + conclusion.reason();
      page.fact(name(conclusion.verdict()), conclusion.property() + reason);
      Counterexample run = conclusion.counterexample();
      if (run != null) {
        new CounterexampleReport(run).lines().forEach(line -> page.fact("", "  " + line));
      }
    }
    return page;
  }

  @Override
  public JsonObject json() {
    JsonObject properties = new JsonObject();
    for (Conclusion conclusion : result.conclusions()) {
      JsonObject json =
          new JsonObject()
              .put("verdict", name(conclusion.verdict()))
              .put("reason", conclusion.reason());
      Counterexample run = conclusion.counterexample();
      properties.put(
          conclusion.property(),
          run == null ? json : json.put("counterexample", new CounterexampleReport(run).json()));
    }
    return new JsonObject()
        .put("properties", properties)
        .put("states", result.states())
        .put("seconds", seconds);
  }

  @Override
  public Optional<String> refutation() {
    List<String> violated = names(Verdict.VIOLATED);
    return violated.isEmpty()
        ? Optional.empty()
        : Optional.of("dbam: violated: " + Page.list(violated));
  }

  /** The outputs are counterexamples, so there are none unless something is violated. */
  @Override
  public boolean keepsOutputs() {
    return refutation().isPresent();
  }

  private List<String> names(Verdict verdict) {
    return result.conclusions().stream()
        .filter(conclusion -> conclusion.verdict() == verdict)
        .map(Conclusion::property)
        .toList();
  }

  private static String name(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }
}
