package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.decimal;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.cli.internal.runs.Chance;
import org.dbam.cli.internal.runs.Estimate;
import org.dbam.core.Model;

/** The probability of each property over many runs, and what it is the probability of. */
public record ChancesReport(Map<String, Chance> chances, Model.Kind kind) {
  public static final List<String> HEADER =
      List.of("property", "holds", "violated", "unknown", "probability", "95% interval");

  /** Returns a row for each property, to go under the {@link #HEADER}. */
  public List<List<String>> rows() {
    return chances.entrySet().stream().map(it -> row(it.getKey(), it.getValue())).toList();
  }

  /** Returns what must be known to read the rows. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (chances.values().stream().anyMatch(chance -> chance.unknown() > 0)) {
      caveats.add(
          "Some runs ended with a property unknown. They count as violations in its probability and"
              + " at the\nlow end of its interval, and as holding at the high end.");
    }
    if (kind == Model.Kind.BRS) {
      caveats.add("A brs has no probabilities: these figures are for the policy's choices.");
    } else if (kind.hasActions()) {
      caveats.add("Actions have no probabilities: these figures are for a uniform choice.");
    }
    return caveats;
  }

  Page writeOn(Page page) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    rows.addAll(rows());
    page.grid(rows);
    caveats().forEach(page::paragraph);
    return page;
  }

  JsonObject json() {
    JsonObject properties = new JsonObject();
    chances.forEach((property, chance) -> properties.put(property, json(chance)));
    return properties;
  }

  private static JsonObject json(Chance chance) {
    Estimate probability = chance.probability();
    return new JsonObject()
        .put("verdict", Words.name(chance.verdict()))
        .put("probability", probability.mean())
        .put("interval", List.of(probability.low(), probability.high()))
        .put("holds", chance.holds())
        .put("violated", chance.violated())
        .put("unknown", chance.unknown());
  }

  private static List<String> row(String property, Chance chance) {
    Estimate probability = chance.probability();
    return List.of(
        property,
        number(chance.holds()),
        number(chance.violated()),
        number(chance.unknown()),
        decimal(probability.mean()),
        Prose.interval(probability));
  }
}
