package org.dbam.cli.internal.command;

import org.dbam.cli.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dbam sim}: one run of a model or many, which keep their results if interrupted. */
@Command(
    name = "sim",
    description = "Run a model.",
    footer = {
      "  # Run 1,000 steps, with the state split among three members.",
      "  dbam sim examples-mas/models/warehouse.big --members 3",
      "  # Average 20 runs of 30 days, and write the counts over time.",
      "  dbam sim examples-mas/epidemic/epidemic.big -T 30 --runs 20 --csv town.csv",
      "  # Follow updates from outside, and watch properties on every state.",
      "  dbam sim examples-mas/models/pump.big --feed examples-mas/models/pump.jsonl \\",
      "    --watch examples-mas/models/pump.props"
    },
    abbreviateSynopsis = true)
final class SimCommand implements Subcommand {
  @Mixin private SimOptions options = new SimOptions();

  @Override
  public Report run(Context context) {
    options.refuseClashes();
    Simulation simulation = new Simulation(options, context);
    return simulation.deploy(
        fleet ->
            options.runs.averages()
                ? new ManyRuns(simulation, fleet).perform()
                : new SingleRun(simulation, fleet).perform());
  }
}
