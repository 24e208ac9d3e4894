package org.dbam.benchmarks.internal.projection;

import java.io.PrintStream;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Prints the projection of each load. */
public final class ProjectionCommand {
  private static final int DEFAULT_MEMBERS = 256;
  private static final int MOST_MEMBERS = 1024;
  private static final int MISUSED = 2;
  private static final String USAGE =
      "usage: benchmarks/run projection [--members MOST] [patrol | market | voters | crowd]...";

  private record Request(Set<Load> loads, int members) {}

  private ProjectionCommand() {}

  /** Takes the names of loads, and {@code --members} with the most to simulate. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.println(USAGE);
      return 0;
    }
    Request request;
    try {
      request = parse(arguments);
    } catch (IllegalArgumentException e) {
      err.println("benchmarks/run: " + e.getMessage());
      err.println(USAGE);
      return MISUSED;
    }
    out.println(Projection.LEGEND);
    for (Load load : request.loads()) {
      out.println();
      out.println(Projection.of(load, request.members()));
    }
    return 0;
  }

  private static Request parse(List<String> arguments) {
    Set<Load> loads = EnumSet.noneOf(Load.class);
    int members = DEFAULT_MEMBERS;
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.equals("--members")) {
        members = members(words.hasNext() ? words.next() : "nothing");
      } else {
        loads.add(load(word));
      }
    }
    return new Request(loads.isEmpty() ? EnumSet.allOf(Load.class) : loads, members);
  }

  private static int members(String word) {
    int members = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    if (members < 2 || members > MOST_MEMBERS) {
      throw new IllegalArgumentException(
          "--members takes a number from 2 to " + MOST_MEMBERS + ", and was given " + word);
    }
    return members;
  }

  private static Load load(String word) {
    return Stream.of(Load.values())
        .filter(load -> load.word().equals(word))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the projection has no load " + word));
  }
}
