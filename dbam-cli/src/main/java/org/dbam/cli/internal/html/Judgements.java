package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dbam.analysis.Conclusion;
import org.dbam.analysis.Counterexample;
import org.dbam.analysis.Finding;
import org.dbam.analysis.Verdict;
import org.dbam.cli.internal.film.Footage;
import org.dbam.cli.internal.report.ChancesReport;
import org.dbam.cli.internal.report.CounterexampleReport;
import org.dbam.cli.internal.report.Findings;
import org.dbam.core.Model;

/** The verdicts on properties, each violation with a player of the run that leads to it. */
final class Judgements {
  private static final String TITLE = "Properties";
  private static final int MOST = 100;

  private Judgements() {}

  /** Returns those on every run. */
  static Section of(List<Conclusion> all, Model model, Gallery gallery) {
    List<Conclusion> shown = select(all, Conclusion::verdict);
    Map<String, List<Block>> players = Violations.onEveryRun(shown, model, gallery);
    List<Block> blocks = new ArrayList<>();
    for (Conclusion conclusion : shown) {
      Counterexample run = conclusion.counterexample();
      List<Block> evidence = new ArrayList<>();
      if (run != null) {
        evidence.add(facts(new CounterexampleReport(run)));
        evidence.addAll(players.getOrDefault(conclusion.property(), List.of()));
      }
      blocks.add(
          judgement(conclusion.property(), conclusion.verdict(), conclusion.reason(), evidence));
    }
    return section(blocks, all.size());
  }

  /**
   * Returns those on one run.
   *
   * @param missing why a violation has no player, if the footage does not reach it
   */
  static Section of(
      Findings findings,
      Model model,
      Optional<? extends Footage> footage,
      String missing,
      Gallery gallery) {
    List<Finding> shown = select(findings.all(), Finding::verdict);
    Map<String, List<Block>> players =
        footage.map(events -> Violations.onOneRun(shown, events, model, gallery)).orElse(Map.of());
    List<Block> blocks = new ArrayList<>();
    for (Finding finding : shown) {
      Finding.Violation violation = finding.violation();
      List<Block> evidence = new ArrayList<>();
      if (violation != null) {
        List<Block.Fact> facts = new ArrayList<>();
        facts.add(new Block.Fact("at", Findings.moment(violation)));
        addList(facts, "with", findings.blamed(violation));
        evidence.add(new Block.Facts(facts));
        evidence.addAll(players.getOrDefault(finding.property(), List.of(new Block.Note(missing))));
      }
      blocks.add(judgement(finding.property(), finding.verdict(), finding.reason(), evidence));
    }
    return section(blocks, findings.all().size());
  }

  /** Returns those on many runs. */
  static Section of(ChancesReport chances) {
    List<List<String>> rows = chances.rows();
    List<List<String>> shown =
        rows.stream().limit(MOST).map(row -> row.stream().map(Phrases::name).toList()).toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Table(ChancesReport.HEADER, shown, List.of()));
    chances.caveats().forEach(caveat -> blocks.add(new Block.Note(caveat)));
    if (rows.size() > MOST) {
      blocks.add(Tables.cut("the first " + MOST, rows.size(), "properties"));
    }
    return new Section(TITLE, blocks);
  }

  private static Block facts(CounterexampleReport run) {
    List<Block.Fact> facts = new ArrayList<>();
    addList(facts, "steps", run.path());
    addList(facts, "loop", run.loop());
    addList(facts, "with", run.blamed());
    return new Block.Facts(facts);
  }

  private static void addList(List<Block.Fact> facts, String label, List<String> items) {
    if (!items.isEmpty()) {
      facts.add(new Block.Fact(label, Phrases.list(items)));
    }
  }

  /** Puts violations first, and then what is unknown, each in the order of the file. */
  private static <T> List<T> select(List<T> results, Function<T, Verdict> verdict) {
    List<Verdict> order = List.of(Verdict.VIOLATED, Verdict.UNKNOWN, Verdict.HOLDS);
    return results.stream()
        .sorted(Comparator.comparingInt(result -> order.indexOf(verdict.apply(result))))
        .limit(MOST)
        .toList();
  }

  private static Block judgement(
      String property, Verdict verdict, String reason, List<Block> evidence) {
    return new Block.Judgement(
        Phrases.name(property), verdict.name().toLowerCase(Locale.ROOT), reason, evidence);
  }

  private static Section section(List<Block> blocks, int properties) {
    if (properties > MOST) {
      blocks.add(Tables.cut("the " + MOST + " worst", properties, "verdicts"));
    }
    return new Section(TITLE, blocks);
  }
}
