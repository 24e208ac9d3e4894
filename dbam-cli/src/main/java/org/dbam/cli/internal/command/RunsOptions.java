package org.dbam.cli.internal.command;

import java.util.List;
import java.util.Objects;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.runs.Ensemble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** How many runs to make, and how many at once. */
final class RunsOptions {
  /** Reads {@code --runs}. */
  static final class Runs extends WholeNumber {
    Runs() {
      super(1, Long.MAX_VALUE);
    }
  }

  @Option(
      names = "--runs",
      paramLabel = "N",
      converter = Runs.class,
      description = "Make N independent runs, and give the mean and 95%% interval of each count.")
  private @Nullable Long runs;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = SearchOptions.Threads.class,
      description = "Make at most N runs at once. The default is one for each core.")
  private long threads = Runtime.getRuntime().availableProcessors();

  /** Says whether means were asked for, even if only of one run. */
  boolean averages() {
    return runs != null;
  }

  long count() {
    return Objects.requireNonNullElse(runs, 1L);
  }

  /** Refuses options that were given and that describe one run, if there are to be several. */
  void refuseIfSeveral(List<OptionSpec> given) {
    if (count() > 1 && !given.isEmpty()) {
      throw Failure.badInput(
          given.get(0).longestName(),
          "this describes one run, and --runs asks for " + count() + "; --csv describes many");
    }
  }

  /** Runs take turns on a cluster, whose members already have a thread each. */
  Ensemble ensemble(long seed, boolean clustered) {
    return new Ensemble(count(), seed, clustered ? 1 : Math.toIntExact(threads));
  }
}
