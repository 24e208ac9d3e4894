package org.dbam.cli.internal.command;

import org.dbam.cli.internal.report.MatchReport;
import org.dbam.cli.internal.report.Report;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Occurrences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dbam match}, whose counts do not depend on how the state is split. */
@Command(
    name = "match",
    description = {
      "Count each rule's occurrences in the initial state.",
      "Conditions are applied, and priorities are ignored."
    },
    footer = {
      "  # See which rules can fire in a town of 6 buildings with 50 people each.",
      "  dbam match examples-mas/epidemic/epidemic.big -c people=50"
    },
    abbreviateSynopsis = true)
final class MatchCommand implements Subcommand {
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private MachineOptions machine = new MachineOptions();

  @Override
  public Report run(Context context) {
    Machine.Builder builder = machine.configure(model.read(context).model(), context);
    String partition = MachineOptions.partitionOf(builder);
    Occurrences occurrences =
        machine.deploy(builder, context.interruption(), fleet -> fleet.operate(0, Machine::match));
    return new MatchReport(occurrences, machine.members(), partition);
  }
}
