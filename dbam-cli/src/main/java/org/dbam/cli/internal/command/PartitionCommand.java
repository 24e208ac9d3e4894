package org.dbam.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.dbam.cli.internal.partition.Trial;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.PartitionReport;
import org.dbam.cli.internal.report.Progress;
import org.dbam.cli.internal.report.Report;
import org.dbam.cli.internal.runs.Fleet;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dbam partition}, which keeps the strategies that it has finished if it is interrupted. */
@Command(
    name = "partition",
    description = {
      "Compare partition strategies on a model.",
      "Shows balance, adjacencies cut, and the reactions of a short run that span members."
    },
    footer = {
      "  # Compare the strategies on three members.",
      "  dbam partition examples-mas/models/warehouse.big --members 3"
    },
    abbreviateSynopsis = true)
final class PartitionCommand implements Subcommand {
  private static final long USUAL_STEPS = 1000;

  @Mixin private ModelOptions modelOptions = new ModelOptions();
  @Mixin private PluginOptions pluginOptions = new PluginOptions();
  @Mixin private MembersOption members = new MembersOption();

  @Option(
      names = "--partition",
      paramLabel = "P",
      description =
          "Try this strategy, such as subjects:Ctrl,Ctrl. It can be repeated. The default is"
              + " all that need no argument.")
  private List<String> chosen = new ArrayList<>();

  @Option(
      names = {"-S", "--simulation-steps"},
      paramLabel = "N",
      converter = LimitOptions.Steps.class,
      description = "Run N steps under each strategy. The default is 1000.")
  private long steps = USUAL_STEPS;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = ChoiceOptions.Seed.class,
      description = "Seed each run. The default is 0.")
  private long seed = 0;

  @Override
  public Report run(Context context) {
    if (!members.isGiven()) {
      throw Failure.badInput("dbam partition", "--members N must say among how many to split");
    }
    Model model = modelOptions.read(context).model();
    Plugins plugins = pluginOptions.load(context);
    List<String> strategies = strategies(plugins, model);
    Machine.Builder builder = Machine.builder(model).plugins(plugins);
    return members.serve(
        builder, context.interruption(), () -> compare(strategies, builder, context));
  }

  /** Returns the strategies to try, having checked them before any member is started. */
  private List<String> strategies(Plugins plugins, Model model) {
    List<String> usable = new ArrayList<>();
    for (String choice : chosen.isEmpty() ? plugins.strategies() : chosen) {
      try {
        plugins.strategy(choice, model);
        usable.add(choice);
      } catch (IllegalArgumentException e) {
        if (!chosen.isEmpty()) {
          throw Failure.badInput("--partition", String.valueOf(e.getMessage()));
        }
      }
    }
    return usable.stream().distinct().toList();
  }

  private Report compare(List<String> strategies, Machine.Builder builder, Context context) {
    List<Trial> trials = new ArrayList<>();
    try {
      for (String strategy : strategies) {
        context.interruption().check();
        trials.add(attempt(strategy, builder, context));
      }
    } catch (CancellationException e) {
      if (trials.isEmpty()) {
        throw e;
      }
    }
    return new PartitionReport(trials, seed, trials.size() < strategies.size());
  }

  private Trial attempt(String strategy, Machine.Builder builder, Context context) {
    Fleet fleet = new Fleet(builder.partition(strategy));
    context.interruption().onRequest(fleet::stop);
    try (Progress bar = new Progress(context.console(), strategy, steps, System::nanoTime)) {
      if (context.showsProgress()) {
        builder.onProgress(bar);
      }
      return fleet.operate(seed, machine -> Trial.of(machine, steps));
    } catch (RuntimeException e) {
      throw Diagnosis.ofRun(e, modelOptions.path(), seed);
    }
  }
}
