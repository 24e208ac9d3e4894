package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.reaction.Summary;

/**
 * What a run did, and the state in which it ended.
 *
 * @param updates what came of its feed, if it had one
 * @param findings what it has shown of the properties, if any were watched
 */
public record SimReport(
    Summary summary, Settings settings, Optional<Updates> updates, Optional<Findings> findings)
    implements Report {
  /** The updates that were applied, and the lines that were bad. */
  public record Updates(long applied, long refused) {}

  /** Makes the report of a run without a feed or a monitor. */
  public SimReport(Summary summary, Settings settings) {
    this(summary, settings, Optional.empty(), Optional.empty());
  }

  @Override
  public Page text() {
    Page page = new Page(headline()).fact("seed", Long.toString(settings.seed()));
    page.fact("schedule", Words.explain(summary.scheduling()));
    page.fact("policy", settings.policies());
    if (summary.vetoes() > 0) {
      page.fact("vetoes", number(summary.vetoes()));
    }
    updates.ifPresent(
        feed ->
            page.fact(
                "updates",
                number(feed.applied()) + " applied, " + number(feed.refused()) + " refused"));
    if (isTimed()) {
      page.fact("time", Prose.decimal(summary.time()));
    }
    if (summary.instantaneous() > 0) {
      page.fact("settling", count(summary.instantaneous(), "instantaneous reaction"));
    }
    page.fact("state", count(summary.nodes(), "node"));
    if (!labels().isEmpty()) {
      page.fact("holding", Prose.list(labels()));
    }
    if (summary.members().size() > 1) {
      describeDistribution(page);
    }
    page.table("rule", "firings", summary.rules()).table("control", "nodes", summary.controls());
    findings.ifPresent(
        found -> found.writeOn(page.paragraph("Properties: " + found.verdicts().tally() + ".")));
    return page;
  }

  @Override
  public JsonObject json() {
    Summary.Traffic traffic = summary.traffic();
    JsonObject json =
        new JsonObject()
            .put("reactions", summary.reactions())
            .put("instantaneous", summary.instantaneous())
            .put("vetoes", summary.vetoes())
            .put("time", time())
            .put("seed", settings.seed())
            .put("stopped", Words.name(summary.stopped()))
            .put("gave_up", summary.gaveUp())
            .put("schedule", Words.name(summary.scheduling()))
            .put("schedule_reason", summary.scheduling().reason())
            .put("seconds", summary.seconds())
            .put("rules", summary.rules())
            .put("nodes", summary.nodes())
            .put("controls", summary.controls())
            .put("preds", labels())
            .put("processes", summary.processes())
            .put("members", summary.members().stream().map(SimReport::json).toList())
            .put("distributed", traffic.distributed())
            .put("aborts", traffic.aborts())
            .put("suggests", traffic.suggests())
            .put("retracts", traffic.retracts())
            .put("migrations", traffic.migrations())
            .put("recoveries", traffic.recoveries());
    updates.ifPresent(feed -> json.put("updates", feed.applied()).put("refused", feed.refused()));
    findings.ifPresent(found -> json.put("properties", found.json()));
    return json;
  }

  @Override
  public Optional<String> refutation() {
    return findings.flatMap(found -> found.verdicts().refutation());
  }

  /** The files of a run that has violated a property are the evidence. */
  @Override
  public boolean keepsOutputs() {
    return true;
  }

  @Override
  public boolean skippedInput() {
    return updates.filter(feed -> feed.refused() > 0).isPresent()
        || findings.filter(found -> !found.faults().isEmpty()).isPresent();
  }

  private boolean isTimed() {
    return settings.kind() == Model.Kind.SBRS || updates.isPresent();
  }

  private static JsonObject json(Summary.Load load) {
    return new JsonObject().put("nodes", load.nodes()).put("reactions", load.reactions());
  }

  /** Steps are written as an integer, which a conditional expression would turn into a double. */
  private Number time() {
    if (isTimed()) {
      return summary.time();
    }
    return summary.reactions();
  }

  private String headline() {
    String work = count(summary.reactions(), "reaction");
    if (summary.reactions() >= summary.seconds()
        && summary.reactions() > 0
        && summary.seconds() > 0) {
      String rate = number(Math.round(summary.reactions() / summary.seconds()));
      work += String.format(Locale.ROOT, " in %.3f s (%s a second)", summary.seconds(), rate);
    }
    return switch (summary.stopped()) {
      case STEPS -> "Ran " + work + ".";
      case TIME -> "Ran " + work + ", up to time " + Prose.decimal(summary.time()) + ".";
      case DEADLOCK -> "Deadlock after " + work + ": no rule can fire.";
      case VETOED ->
          "Vetoed after "
              + work
              + (summary.gaveUp()
                  ? ": the policies refused a million moves in a row, and the rest were not tried."
                  : ": the policies refuse all that can fire.");
      case VIOLATION -> "Stopped after " + work + ": a property is violated.";
      case PAUSED, INTERRUPTED -> "Interrupted after " + work + ".";
      case FEED -> "Ran " + work + ", to the end of the feed.";
    };
  }

  private void describeDistribution(Page page) {
    Summary.Traffic traffic = summary.traffic();
    LongSummaryStatistics nodes =
        summary.members().stream().mapToLong(Summary.Load::nodes).summaryStatistics();
    page.fact("members", summary.members().size() + ", partitioned by " + settings.partition())
        .fact("load", number(nodes.getMin()) + " to " + count(nodes.getMax(), "node") + " each")
        .fact("processes", number(summary.processes()))
        .fact(
            "reactions",
            String.join(
                ", ",
                number(summary.reactions() + summary.instantaneous() - traffic.distributed())
                    + " local",
                number(traffic.distributed()) + " spanning members",
                count(traffic.aborts(), "abort")))
        .fact(
            "messages",
            count(traffic.suggests(), "suggest") + ", " + count(traffic.retracts(), "retract"));
    if (traffic.migrations() > 0) {
      page.fact("migrations", count(traffic.migrations(), "node") + " moved by rebalancing");
    }
    if (traffic.recoveries() > 0) {
      page.fact("recoveries", number(traffic.recoveries()) + ", from the loss of a member");
    }
  }

  private List<String> labels() {
    return summary.predicates().stream().map(Predicate::label).toList();
  }
}
