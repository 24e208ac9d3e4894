package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dbam.cli.internal.partition.Fraction;
import org.dbam.cli.internal.partition.Layout;
import org.dbam.cli.internal.partition.Trial;

/**
 * The strategies side by side.
 *
 * @param trials at least one
 * @param interrupted whether more were meant to be tried
 */
public record PartitionReport(List<Trial> trials, long seed, boolean interrupted)
    implements Report {
  private static final List<String> HEADINGS =
      List.of("strategy", "balance", "parents cut", "links cut", "reactions", "spanning");

  @Override
  public Page text() {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    trials.forEach(trial -> rows.add(row(trial)));
    return new Page(headline()).grid(rows);
  }

  @Override
  public JsonObject json() {
    Layout layout = trials.get(0).layout();
    return new JsonObject()
        .put("members", layout.loads().size())
        .put("nodes", layout.nodes())
        .put("parent_adjacencies", layout.parents().whole())
        .put("link_adjacencies", layout.links().whole())
        .put("seed", seed)
        .put("interrupted", interrupted)
        .put("strategies", trials.stream().map(PartitionReport::json).toList());
  }

  private static JsonObject json(Trial trial) {
    Layout layout = trial.layout();
    return new JsonObject()
        .put("name", trial.strategy())
        .put("loads", layout.loads())
        .put("balance", layout.balance())
        .put("parents_cut", layout.parents().part())
        .put("links_cut", layout.links().part())
        .put("reactions", trial.spanning().whole())
        .put("distributed", trial.spanning().part())
        .put("spanning", trial.spanning().share())
        .put("stopped", Words.name(trial.stopped()));
  }

  private String headline() {
    Layout layout = trials.get(0).layout();
    return "%s %s among %s, with seed %s."
        .formatted(
            interrupted ? "Interrupted before every strategy had split" : "Split",
            count(layout.nodes(), "node"),
            count(layout.loads().size(), "member"),
            seed);
  }

  private static List<String> row(Trial trial) {
    return List.of(
        trial.strategy(),
        String.format(Locale.ROOT, "%.2f", trial.layout().balance()),
        cell(trial.layout().parents()),
        cell(trial.layout().links()),
        number(trial.spanning().whole()),
        cell(trial.spanning()));
  }

  private static String cell(Fraction fraction) {
    return fraction.whole() == 0
        ? "-"
        : String.format(Locale.ROOT, "%,d (%.1f%%)", fraction.part(), 100 * fraction.share());
  }
}
