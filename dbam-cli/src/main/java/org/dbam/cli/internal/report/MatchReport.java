package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;
import static org.dbam.cli.internal.report.Prose.number;

import org.dbam.reaction.Occurrences;

/** How often each rule occurs in the initial state. */
public record MatchReport(Occurrences occurrences, int members, String partition)
    implements Report {
  @Override
  public Page text() {
    long occurring = occurrences.rules().values().stream().filter(count -> count > 0).count();
    String rules = count(occurrences.rules().size(), "rule");
    Page page =
        new Page(
            "The initial state has occurrences of " + number(occurring) + " of " + rules + ".");
    if (members > 1) {
      page.fact("members", members + ", partitioned by " + partition);
      page.fact("messages", count(occurrences.suggests(), "suggest"));
    }
    return page.table("rule", "occurrences", occurrences.rules());
  }

  @Override
  public JsonObject json() {
    return new JsonObject()
        .put("rules", occurrences.rules())
        .put("suggests", occurrences.suggests());
  }
}
