package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;

import java.util.Optional;

/**
 * The verdicts on a recorded run.
 *
 * @param replay that of the trace, which the model allows
 * @param steps its reactions and updates, without instantaneous reactions
 */
public record HistoryReport(ReplayReport replay, long steps, Findings findings, double seconds)
    implements Report {
  @Override
  public Page text() {
    return findings.writeOn(findings.verdicts().page(count(steps, "step"), seconds));
  }

  @Override
  public JsonObject json() {
    return replay.json().put("properties", findings.json()).put("seconds", seconds);
  }

  @Override
  public boolean skippedInput() {
    return !findings.faults().isEmpty();
  }

  @Override
  public Optional<String> refutation() {
    return findings.verdicts().refutation();
  }

  /** The outputs are the evidence of a violation. */
  @Override
  public boolean keepsOutputs() {
    return true;
  }
}
