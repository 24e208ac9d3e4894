package org.dbam.cli.internal.report;

import static java.util.stream.Collectors.joining;
import static org.dbam.cli.internal.report.Prose.count;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dbam.cli.internal.runs.Estimate;
import org.dbam.cli.internal.runs.Quantity;
import org.dbam.cli.internal.runs.Statistics;
import org.dbam.core.Model;
import org.dbam.reaction.Summary.Stop;

/**
 * What independent runs did on average. Its JSON has the fields of a {@link SimReport} with the
 * same types, so that a script for one run can read it.
 *
 * @param asked the runs that there would have been without an interruption
 */
public record RunsReport(Statistics statistics, long asked, Settings settings) implements Report {
  @Override
  public Page text() {
    Page page =
        new Page(headline())
            .fact("seed", Long.toString(settings.seed()))
            .fact("schedule", Words.explain(statistics.scheduling()))
            .fact("policy", settings.policies())
            .fact("stopped", describeStops());
    if (statistics.members().size() > 1) {
      page.fact(
          "members", statistics.members().size() + ", partitioned by " + settings.partition());
    }
    page.estimates("each run", "mean", totals())
        .estimates("rule", "firings", statistics.rules())
        .estimates("control", "nodes", statistics.controls())
        .estimates("predicate", "share", statistics.shares());
    return chances().map(properties -> properties.writeOn(page)).orElse(page);
  }

  @Override
  public JsonObject json() {
    JsonObject stops = new JsonObject();
    statistics.stops().forEach((stop, runs) -> stops.put(Words.name(stop), runs));
    JsonObject json =
        new JsonObject()
            .put("runs", statistics.runs())
            .put("seed", settings.seed())
            .put("stopped", Words.name(stopped()))
            .put("stops", stops)
            .put("gave_up", statistics.gaveUp())
            .put("schedule", Words.name(statistics.scheduling()))
            .put("schedule_reason", statistics.scheduling().reason())
            .put("seconds", statistics.seconds());
    putEstimates(json, Estimate::mean)
        .put("preds", alwaysHolding())
        .put("members", statistics.members().stream().map(RunsReport::json).toList());
    chances().ifPresent(properties -> json.put("properties", properties.json()));
    return statistics.runs() == 1
        ? json
        : json.put("intervals", putEstimates(new JsonObject(), e -> List.of(e.low(), e.high())));
  }

  @Override
  public boolean skippedInput() {
    return !statistics.faults().isEmpty();
  }

  /** Returns the probabilities of the properties, if any were watched. */
  public Optional<ChancesReport> chances() {
    return statistics.chances().isEmpty()
        ? Optional.empty()
        : Optional.of(new ChancesReport(statistics.chances(), settings.kind()));
  }

  private static JsonObject json(Statistics.Load load) {
    return new JsonObject().put("nodes", load.nodes()).put("reactions", load.reactions());
  }

  private JsonObject putEstimates(JsonObject json, Function<Estimate, Object> part) {
    for (Quantity quantity : Quantity.values()) {
      json.put(quantity.key(), part.apply(statistics.of(quantity)));
    }
    return json.put("rules", select(statistics.rules(), part))
        .put("controls", select(statistics.controls(), part))
        .put("shares", select(statistics.shares(), part));
  }

  private static JsonObject select(Map<?, Estimate> estimates, Function<Estimate, Object> part) {
    JsonObject json = new JsonObject();
    estimates.forEach((key, estimate) -> json.put(key.toString(), part.apply(estimate)));
    return json;
  }

  private String headline() {
    return statistics.runs() < asked
        ? "Interrupted after " + number(statistics.runs()) + " of " + count(asked, "run") + "."
        : "Made " + count(asked, "run") + ".";
  }

  private String describeStops() {
    return statistics.stops().entrySet().stream()
        .map(stop -> number(stop.getValue()) + " " + Words.manner(stop.getKey()))
        .collect(joining(", "));
  }

  private Stop stopped() {
    return statistics.runs() < asked
        ? Stop.INTERRUPTED
        : Collections.max(statistics.stops().entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Returns those numbers of a run that say something about these runs. */
  public Map<String, Estimate> totals() {
    Map<String, Estimate> totals = new LinkedHashMap<>();
    for (Quantity quantity : Quantity.values()) {
      Estimate estimate = statistics.of(quantity);
      boolean telling =
          switch (quantity) {
            case REACTIONS, NODES -> true;
            case INSTANTANEOUS, VETOES, MIGRATIONS, RECOVERIES -> estimate.mean() > 0;
            case TIME -> settings.kind() == Model.Kind.SBRS;
            case PROCESSES, DISTRIBUTED, ABORTS, SUGGESTS, RETRACTS ->
                statistics.members().size() > 1;
          };
      if (telling) {
        totals.put(quantity.key(), estimate);
      }
    }
    return totals;
  }

  private List<String> alwaysHolding() {
    return statistics.shares().entrySet().stream()
        .filter(share -> share.getValue().mean() == 1)
        .map(Map.Entry::getKey)
        .toList();
  }
}
