package org.dbam.benchmarks.internal.study;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Runs the one study that is asked for. */
public final class StudyCommand {
  private static final int MISUSED = 2;
  private static final String USAGE =
      """
      usage: benchmarks/run agents | epochs | ROOMS

        agents  the cost of a reaction among few agents and among many, and what each strategy cuts
        epochs  the cost of epochs, and the time to recover from the loss of a member
        ROOMS   one member against the hand-coded limit, on a patrol of 10 to 99999999 rooms""";

  private StudyCommand() {}

  /** Takes the name of a study, or a number of rooms. The status is 2 for anything else. */
  public static void main(String[] arguments) throws IOException {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) throws IOException {
    String line = String.join(" ", arguments);
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.println(USAGE);
    } else if (line.equals("agents")) {
      AgentsBenchmark.run();
    } else if (line.equals("epochs")) {
      EpochsBenchmark.run();
    } else if (line.matches("[1-9]\\d{1,7}")) {
      PatrolBenchmark.run(Integer.parseInt(line));
    } else {
      err.println("benchmarks/run: " + fault(arguments));
      err.println(USAGE);
      return MISUSED;
    }
    return 0;
  }

  private static String fault(List<String> arguments) {
    return arguments.size() > 1
        ? "%s takes no argument, and was given %s".formatted(arguments.get(0), arguments.get(1))
        : "'%s' is neither a study nor a number of rooms in range"
            .formatted(String.join("", arguments));
  }
}
