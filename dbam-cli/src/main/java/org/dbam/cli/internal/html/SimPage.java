package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.cli.internal.report.Findings;
import org.dbam.cli.internal.report.Prose;
import org.dbam.cli.internal.report.SimReport;
import org.dbam.cli.internal.runs.Logbook;
import org.dbam.cli.internal.runs.Statistics;
import org.dbam.reaction.Summary;

/** The page of one run. */
public final class SimPage {
  private static final String ADVICE =
      " Record the run with --trace, and give that to dbam check --trace --report.";

  private final Subject subject;
  private final SimReport report;
  private final Logbook logbook;
  private final Gallery gallery = new Gallery();

  private SimPage(Subject subject, SimReport report, Logbook logbook) {
    this.subject = subject;
    this.report = report;
    this.logbook = logbook;
  }

  /** Draws what the logbook of a run allows. */
  public static Document of(Subject subject, SimReport report, Logbook logbook) {
    return new SimPage(subject, report, logbook).document();
  }

  private Document document() {
    Summary summary = report.summary();
    // Pictures are drawn in the order in which they would be missed.
    Optional<Block> end =
        logbook
            .finalState()
            .map(state -> gallery.draw("The final state", state, Marks.NONE, Seating.AS_WRITTEN));
    boolean violated = report.refutation().isPresent();
    Section player = new Section("Player", player(new Projector(gallery, violated ? 3 : 1)));

    List<Section> sections = new ArrayList<>();
    report.findings().ifPresent(findings -> sections.add(verdicts(findings)));
    Section charts =
        Charts.of(
            logbook.curves(),
            logbook.isResumed() ? List.of("They begin where the run was resumed.") : List.of());
    sections.addAll(logbook.tape().isPresent() ? List.of(player, charts) : List.of(charts, player));
    if (!summary.rules().isEmpty()) {
      sections.add(new Section("Firings", Tables.counts("rule", "firings", summary.rules())));
    }
    List<Block> last = new ArrayList<>(end.stream().toList());
    last.addAll(Tables.counts("control", "nodes", summary.controls()));
    sections.add(new Section("Final state", last));
    sections.add(overlay(summary));
    return new Document(subject, report, sections, gallery);
  }

  private List<Block> player(Projector projector) {
    return logbook
        .tape()
        .map(tape -> projector.opening(subject.model(), tape))
        .orElseGet(() -> List.of(new Block.Note(whyNoTape())));
  }

  private String whyNoTape() {
    return logbook.isResumed()
        ? "There is no player, since a resumed run cannot be replayed without its first steps."
        : "There is no player, since the run began with %s, and one is made for at most %s."
            .formatted(
                Prose.count(subject.model().initial().nodes(), "node"),
                Prose.number(Logbook.SMALL));
  }

  private Section verdicts(Findings findings) {
    String missing =
        logbook
            .tape()
            .map(
                tape ->
                    "There is no player, since only the run's first %s were kept."
                        .formatted(Prose.count(tape.events().size(), "change")))
            .orElseGet(this::whyNoTape);
    return Judgements.of(findings, subject.model(), logbook.tape(), missing + ADVICE, gallery);
  }

  private Section overlay(Summary summary) {
    List<Statistics.Load> loads =
        summary.members().stream()
            .map(load -> new Statistics.Load((double) load.nodes(), (double) load.reactions()))
            .toList();
    String note =
        "Nodes and ties are those of the final state. Messages are of every kind, not only the"
            + " suggests and retracts of the summary. They count from when the state was last"
            + " dealt out: at the start, on --resume, or when a member joined or was lost.";
    return Members.of(loads, logbook.exchanges().means(), List.of(note));
  }
}
