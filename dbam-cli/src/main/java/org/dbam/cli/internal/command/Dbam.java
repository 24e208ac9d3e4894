package org.dbam.cli.internal.command;

import java.util.List;
import java.util.Objects;
import org.dbam.cli.internal.files.Outputs;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.cli.internal.process.Resources;
import org.dbam.cli.internal.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The root of the command line: the options of every command, and the way that each is run. */
@Command(
    name = "dbam",
    description = "Runs bigraphical reactive systems on a state that is split among members.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:Done. A deadlock or a veto is a result, not an error.",
      "1:A property or a replay failed.",
      "2:Bad input or usage.",
      "3:The machine or a plug-in failed."
    },
    footer = {"", "Example: dbam sim examples-mas/models/warehouse.big --members 3"})
public final class Dbam {
  /** The names of the commands, in the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "validate", "match", "sim", "replay", "full", "check", "partition", "member", "status");

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Print one JSON object on standard output, and nothing else there.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Show no progress bar and no warnings.")
  private boolean quiet;

  @Option(
      names = {"-n", "--no-colors"},
      scope = ScopeType.INHERIT,
      description = "Ignored, since nothing is coloured.")
  boolean noColours;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      scope = ScopeType.INHERIT,
      description = "Ignored, so that scripts for BigraphER work.")
  String solver = "";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  private final Console console;
  private final Interruption interruption;

  private Dbam(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  /**
   * Tells picocli, for this whole JVM, not to look for what no option uses. Its search for Groovy
   * alone opens every jar on the class path.
   */
  public static void forgoUnusedFeatures() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  /** Runs a command line. Whatever goes wrong is told on the console, and never thrown. */
  public static Exit run(Console console, Interruption interruption, String... args) {
    try {
      return new Dbam(console, interruption).dispatch(args);
    } catch (RuntimeException | Error e) {
      Failure failure = Diagnosis.of(e);
      console.tell(Objects.requireNonNull(failure.getMessage()));
      return failure.exit();
    }
  }

  private Exit dispatch(String[] args) {
    CommandLine root = grammar(args);
    ParseResult parsed = root.parseArgs(args);
    for (CommandLine level : parsed.asCommandLineList()) {
      if (level.isUsageHelpRequested()) {
        console.print(level.getUsageMessage(Ansi.OFF));
        return Exit.DONE;
      }
      if (level.isVersionHelpRequested()) {
        String release = Dbam.class.getPackage().getImplementationVersion();
        console.print("dbam " + Objects.requireNonNullElse(release, "(not packaged)") + "\n");
        return Exit.DONE;
      }
    }
    if (!parsed.hasSubcommand()) {
      throw Failure.badInput("dbam", "a command is missing\n" + root.getUsageMessage(Ansi.OFF));
    }
    return execute((Subcommand) parsed.subcommand().commandSpec().userObject());
  }

  /** Reflecting on a command is slow, so a line that begins with one is spared the others. */
  private CommandLine grammar(String[] args) {
    CommandLine root = new CommandLine(this);
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      root.addSubcommand(name, command(name));
    }
    return root.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "validate" -> new ValidateCommand();
      case "match" -> new MatchCommand();
      case "sim" -> new SimCommand();
      case "replay" -> new ReplayCommand();
      case "full" -> new FullCommand();
      case "check" -> new CheckCommand();
      case "partition" -> new PartitionCommand();
      case "member" -> new MemberCommand();
      case "status" -> new StatusCommand();
      default -> throw new IllegalArgumentException("there is no command " + name);
    };
  }

  private Exit execute(Subcommand command) {
    try (Outputs outputs = new Outputs(console, json);
        Resources resources = new Resources()) {
      Report report =
          command.run(new Context(console, interruption, outputs, resources, quiet, json));
      if (report.keepsOutputs()) {
        outputs.commit();
      }
      report.refutation().ifPresent(console::tell);
      if (json) {
        console.print(report.json() + "\n");
      } else if (outputs.takeStandardOutput()) {
        console.tell(report.text().toString());
      } else {
        console.print(report.text().toString());
      }
      if (report.refutation().isPresent()) {
        return Exit.REFUTED;
      }
      return report.skippedInput() ? Exit.BAD_INPUT : Exit.DONE;
    }
  }
}
