package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dbam.analysis.Checker;
import org.dbam.analysis.Conclusion;
import org.dbam.analysis.Counterexample;
import org.dbam.analysis.Verdict;
import org.dbam.rules.ModelException;

/**
 * The verdicts on every run of a model, with a counterexample for each violation.
 *
 * @param maxStates the limit of {@code -M}
 */
public record CheckReport(Checker.Result result, int maxStates, double seconds) implements Report {
  /** Returns the faults in the properties' arithmetic. */
  public List<ModelException> faults() {
    return result.conclusions().stream().map(Conclusion::fault).filter(Objects::nonNull).toList();
  }

  /** Returns what has to be said if the search was cut short before it had decided everything. */
  public Optional<String> warning() {
    List<String> unknown =
        result.conclusions().stream()
            .filter(it -> it.verdict() == Verdict.UNKNOWN && it.fault() == null)
            .map(Conclusion::property)
            .toList();
    if (unknown.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "dbam: WARNING: NOT DECIDED: "
            + Prose.list(unknown)
            + (result.stopped()
                ? ": interrupted."
                : ": -M %s cut the search short. Raise it to go on, as in -M %s."
                    .formatted(maxStates, 100L * maxStates)));
  }

  @Override
  public Page text() {
    Page page = verdicts().page(count(result.states(), "state"), seconds);
    for (Conclusion conclusion : result.conclusions()) {
      String reason = conclusion.verdict() == Verdict.HOLDS ? "" : ": " + conclusion.reason();
      page.verdict(conclusion.verdict(), conclusion.property() + reason);
      Counterexample run = conclusion.counterexample();
      if (run != null) {
        new CounterexampleReport(run).details().writeOn(page);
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
              .put("verdict", Words.name(conclusion.verdict()))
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
  public boolean skippedInput() {
    return !faults().isEmpty();
  }

  @Override
  public Optional<String> refutation() {
    return verdicts().refutation();
  }

  /** The outputs are the evidence of a violation. */
  @Override
  public boolean keepsOutputs() {
    return true;
  }

  private Verdicts verdicts() {
    return new Verdicts(result.conclusions(), Conclusion::property, Conclusion::verdict);
  }
}
