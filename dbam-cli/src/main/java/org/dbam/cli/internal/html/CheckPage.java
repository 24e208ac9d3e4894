package org.dbam.cli.internal.html;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dbam.cli.internal.film.Footage;
import org.dbam.cli.internal.film.TraceFootage;
import org.dbam.cli.internal.report.CheckReport;
import org.dbam.cli.internal.report.HistoryReport;

/** The page of a check. */
public final class CheckPage {
  private CheckPage() {}

  /** Shows the verdicts on every run, with their counterexamples. */
  public static Document of(Subject subject, CheckReport report) {
    Gallery gallery = new Gallery();
    Section verdicts = Judgements.of(report.result().conclusions(), subject.model(), gallery);
    return new Document(subject, report, List.of(verdicts), gallery);
  }

  /** Shows the verdicts on a trace, which it reads again if any is a violation. */
  public static Document of(Subject subject, HistoryReport report, Path trace) {
    Gallery gallery = new Gallery();
    Optional<Footage> footage =
        Files.isRegularFile(trace)
            ? Optional.of(new TraceFootage(trace, subject.model()))
            : Optional.empty();
    String missing = "There is no player, since the trace could not be read a second time.";
    Section verdicts = Judgements.of(report.findings(), subject.model(), footage, missing, gallery);
    return new Document(subject, report, List.of(verdicts), gallery);
  }
}
