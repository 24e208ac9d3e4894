package org.dbam.benchmarks.internal.sides;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dbam.benchmarks.internal.measure.Execution;
import org.dbam.benchmarks.internal.measure.Jvm;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Side;

/** The {@code dbam} script of a checkout, run as a user runs it. Figures are in seconds. */
public record Launcher(Path checkout) {
  /** Returns the time to build a whole state space. */
  public Side full(Workload workload) {
    return effort -> {
      Levels levels = Levels.of(workload.model());
      List<String> command = command("full", workload.file().toString(), "--json");
      return () -> {
        Execution done = Execution.of(command);
        Extent built = new Extent((long) done.number("states"), (long) done.number("transitions"));
        levels.check(done.program(), built, false);
        return new Reading(done.seconds());
      };
    };
  }

  /** Returns the time to check the model that the README begins with. */
  public Side validate() {
    Path model = checkout.toAbsolutePath().resolve("examples-mas/models/warehouse.big");
    return mean(command("validate", model.toString()));
  }

  /** Returns the time of a Java program that does nothing, with no options. */
  public Side nothing() {
    Path classes = checkout.resolve("benchmarks/target/classes");
    return mean(List.of(Jvm.program(), "-cp", classes.toString(), Nothing.class.getName()));
  }

  private List<String> command(String... arguments) {
    String script = checkout.toAbsolutePath().resolve("dbam").toString();
    return Stream.concat(Stream.of(script), Stream.of(arguments)).toList();
  }

  private static Side mean(List<String> command) {
    return effort ->
        () -> {
          double seconds = 0;
          int runs = 0;
          do {
            seconds += Execution.of(command).seconds();
            runs++;
          } while (seconds < effort.stint());
          return new Reading(seconds / runs);
        };
  }
}
