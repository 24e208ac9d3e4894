package org.dbam.benchmarks.internal.table;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.benchmarks.internal.sides.Launcher;

/** Measures the rows that are asked for, and prints them as one table. */
public final class TableCommand {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private TableCommand() {}

  /**
   * Takes the arguments of {@code benchmarks/run}, and the checkout as the property {@code
   * dbam.checkout}. The status is 1 if a line gave no figure, and 2 if an argument is wrong. A
   * target that is missed is a result, and no failure.
   */
  public static void main(String[] arguments) {
    Launcher launcher = new Launcher(Path.of(System.getProperty("dbam.checkout", "")));
    System.exit(run(List.of(arguments), launcher, System.out, System.err));
  }

  static int run(List<String> arguments, Launcher launcher, PrintStream out, PrintStream err) {
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.println(Options.USAGE);
      return 0;
    }
    Options options;
    try {
      options = Options.parse(arguments);
    } catch (IllegalArgumentException e) {
      err.println("benchmarks/run: " + e.getMessage());
      err.println("benchmarks/run --help lists the options and the rows.");
      return MISUSED;
    }
    return print(new Plan(options, launcher), out, err);
  }

  private static int print(Plan plan, PrintStream out, PrintStream err) {
    Effort effort = plan.options().effort();
    Table table = new Table();
    Stopwatch watch = new Stopwatch();
    int status = 0;
    for (Row row : plan.options().rows()) {
      for (Line line : plan.lines(row)) {
        Outcome outcome = line.measure(effort);
        status = outcome instanceof Outcome.Failed ? FAILED : status;
        err.println(Printer.format("%4.0f s  %s", watch.seconds(), table.add(row, line, outcome)));
      }
    }
    out.println(
        Printer.format(
            "Medians of %d turns, with the least and the greatest ratio of a turn. %d cores, %s %s.%n",
            effort.repeats(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("java.vm.name"),
            System.getProperty("java.version")));
    out.println(table);
    return status;
  }
}
