package org.dbam.cli.internal.command;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.dbam.cli.internal.files.Outputs;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.cli.internal.process.Resources;
import org.dbam.cli.internal.process.Tone;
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
    footer = {
      "  # Run a warehouse of robots, with its state split among three members.",
      "  dbam sim examples-mas/models/warehouse.big --members 3",
      "  # See the options and the examples of a command.",
      "  dbam sim --help"
    })
public final class Dbam {
  /** The names of the commands, in the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "validate",
          "match",
          "sim",
          "replay",
          "full",
          "check",
          "partition",
          "draw",
          "member",
          "status");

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
      description = "Use no colour, even on a terminal. So does NO_COLOR=1.")
  private boolean noColours;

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

  private Dbam() {}

  /**
   * Tells picocli, for this whole JVM, not to look for what no option uses. Its search for Groovy
   * alone opens every jar on the class path.
   */
  public static void forgoUnusedFeatures() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  /** Returns every command with its options, for whatever describes them. */
  public static CommandLine grammar() {
    return new Dbam().grammarOf(COMMANDS);
  }

  /** Runs a command line. Whatever goes wrong is told on the console, and never thrown. */
  public static Exit run(Console console, Interruption interruption, String... args) {
    Dbam dbam = new Dbam();
    List<String> words = List.of(args);
    try {
      // Reflecting on a command is slow, so a line that begins with one is spared the others.
      boolean named = args.length > 0 && COMMANDS.contains(args[0]);
      ParseResult parsed = dbam.grammarOf(named ? words.subList(0, 1) : COMMANDS).parseArgs(args);
      return dbam.dispatch(parsed, dbam.isPlain(words) ? console.plain() : console, interruption);
    } catch (RuntimeException | Error e) {
      Failure failure = Diagnosis.of(e);
      Console told = dbam.isPlain(words) ? console.plain() : console;
      told.tell(Tone.BAD, Objects.requireNonNull(failure.getMessage()));
      return failure.exit();
    }
  }

  private CommandLine grammarOf(List<String> commands) {
    CommandLine root = new CommandLine(this);
    for (String name : commands) {
      root.addSubcommand(name, command(name));
    }
    return root.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  /** Looks at the words too, since a line with a mistake is parsed only as far as that. */
  private boolean isPlain(List<String> words) {
    return noColours
        || json
        || !Collections.disjoint(words, List.of("-n", "--no-colors", "--json"));
  }

  private Exit dispatch(ParseResult parsed, Console console, Interruption interruption) {
    for (CommandLine level : parsed.asCommandLineList()) {
      if (level.isUsageHelpRequested()) {
        console.print(usage(level, console.colours().out() ? Ansi.ON : Ansi.OFF));
        return Exit.DONE;
      }
      if (level.isVersionHelpRequested()) {
        String release = Dbam.class.getPackage().getImplementationVersion();
        console.print("dbam " + Objects.requireNonNullElse(release, "(not packaged)") + "\n");
        return Exit.DONE;
      }
    }
    if (!parsed.hasSubcommand()) {
      String usage = usage(parsed.commandSpec().commandLine(), Ansi.OFF);
      throw Failure.badInput("dbam", "a command is missing\n" + usage);
    }
    Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
    return execute(command, console, interruption);
  }

  /** Returns the help of a command, whose footer holds its examples. */
  private static String usage(CommandLine command, Ansi ansi) {
    command.getCommandSpec().usageMessage().footerHeading("%nExamples, in D-BAM's own folder:%n");
    return command.getUsageMessage(ansi);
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
      case "draw" -> new DrawCommand();
      case "member" -> new MemberCommand();
      case "status" -> new StatusCommand();
      default -> throw new IllegalArgumentException("there is no command " + name);
    };
  }

  private Exit execute(Subcommand command, Console console, Interruption interruption) {
    try (Outputs outputs = new Outputs(console, json);
        Resources resources = new Resources()) {
      Context context = new Context(console, interruption, outputs, resources, quiet, json);
      Report report = command.run(context);
      if (report.keepsOutputs()) {
        outputs.commit();
      }
      report.refutation().ifPresent(reason -> console.tell(Tone.BAD, reason));
      if (json) {
        console.print(report.json() + "\n");
      } else if (outputs.takeStandardOutput()) {
        console.tell(report.text().tinted());
      } else {
        console.print(report.text().tinted());
      }
      if (report.keepsOutputs()) {
        context.tellOfFiles();
      }
      if (report.refutation().isPresent()) {
        return Exit.REFUTED;
      }
      return report.skippedInput() ? Exit.BAD_INPUT : Exit.DONE;
    }
  }
}
