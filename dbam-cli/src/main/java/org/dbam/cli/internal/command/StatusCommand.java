package org.dbam.cli.internal.command;

import java.nio.file.Path;
import org.dbam.cli.internal.report.Report;
import org.dbam.cli.internal.report.StatusReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code dbam status}, which does not disturb a run. */
@Command(
    name = "status",
    description = "Show a cluster's members, load and traffic.",
    footer = {
      "  # Ask the members that dbam member has started on this machine.",
      "  dbam status --cluster cluster-config/deploy/one-machine.yaml"
    },
    abbreviateSynopsis = true)
final class StatusCommand implements Subcommand {
  @Option(
      names = "--cluster",
      required = true,
      paramLabel = "FILE",
      description = "Ask the members that this cluster file names.")
  private Path file = Path.of("");

  @Override
  public Report run(Context context) {
    return new StatusReport(new ClusterConnection(file, context).get().status());
  }
}
