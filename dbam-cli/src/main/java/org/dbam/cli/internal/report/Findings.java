package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.decimal;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import org.dbam.analysis.Finding;
import org.dbam.analysis.Finding.Violation;
import org.dbam.analysis.History;
import org.dbam.analysis.Verdict;
import org.dbam.rules.ModelException;

/** What one run has shown of some properties, told in the same way whether live or recorded. */
public final class Findings {
  private final List<Finding> findings;
  private final LongFunction<Optional<History.Lifetime>> lifetimes;

  private Findings(List<Finding> findings, LongFunction<Optional<History.Lifetime>> lifetimes) {
    this.findings = findings;
    this.lifetimes = lifetimes;
  }

  /** Returns those of a monitor. */
  public static Findings live(List<Finding> findings) {
    return new Findings(findings, Evidence.NO_LIFETIMES);
  }

  /** Returns those of a history, which adds the lifetime of each node that is to blame. */
  public static Findings recorded(List<Finding> findings, History history) {
    return new Findings(findings, history::lifetime);
  }

  /** Returns one line that tells of a violation as it happens. */
  public static String alarm(Finding finding) {
    String line = "dbam: " + finding.property() + " is violated";
    Violation violation = finding.violation();
    if (violation == null) {
      return line;
    }
    List<String> blamed = Details.shorten(evidence(violation, Evidence.NO_LIFETIMES).items());
    return "%s at %s: %s%s"
        .formatted(
            line,
            moment(violation),
            finding.reason(),
            blamed.isEmpty() ? "" : ", with " + String.join(", ", blamed));
  }

  /** Returns what is left of a monitor's findings if the machine fails: those that are settled. */
  public static Page afterFailure(List<Finding> findings) {
    Findings left = live(findings.stream().map(Findings::doubt).toList());
    return left.writeOn(new Page("Before the failure: " + left.verdicts().tally() + "."));
  }

  /** Returns the faults in the properties' arithmetic. */
  public List<ModelException> faults() {
    return findings.stream().map(Finding::fault).filter(Objects::nonNull).toList();
  }

  public List<Finding> all() {
    return findings;
  }

  /** Spells the nodes and the values that are to blame for one of its violations. */
  public List<String> blamed(Violation violation) {
    return evidence(violation, lifetimes).items();
  }

  Verdicts verdicts() {
    return new Verdicts(findings, Finding::property, Finding::verdict);
  }

  Page writeOn(Page page) {
    for (Finding finding : findings) {
      page.verdict(finding.verdict(), finding.property() + ": " + finding.reason());
      Violation violation = finding.violation();
      if (violation != null) {
        new Details()
            .add("at", List.of(moment(violation)))
            .add("with", blamed(violation))
            .writeOn(page);
      }
    }
    return page;
  }

  JsonObject json() {
    JsonObject properties = new JsonObject();
    for (Finding finding : findings) {
      JsonObject json =
          new JsonObject()
              .put("verdict", Words.name(finding.verdict()))
              .put("reason", finding.reason())
              .put("settled", finding.settled());
      Violation violation = finding.violation();
      properties.put(
          finding.property(), violation == null ? json : json.put("violation", json(violation)));
    }
    return properties;
  }

  private JsonObject json(Violation violation) {
    return evidence(violation, lifetimes)
        .addTo(new JsonObject().put("step", violation.step()).put("time", violation.time()));
  }

  private static Evidence evidence(
      Violation violation, LongFunction<Optional<History.Lifetime>> lifetimes) {
    return new Evidence(violation.nodes(), violation.values(), lifetimes);
  }

  /** Returns "step 3, time 1.5". */
  public static String moment(Violation violation) {
    return "step " + number(violation.step()) + ", time " + decimal(violation.time());
  }

  private static Finding doubt(Finding finding) {
    return finding.settled() || finding.verdict() == Verdict.UNKNOWN
        ? finding
        : new Finding(finding.property(), Verdict.UNKNOWN, false, "the run broke off", null, null);
  }
}
