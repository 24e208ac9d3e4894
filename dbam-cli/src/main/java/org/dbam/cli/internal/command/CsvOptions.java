package org.dbam.cli.internal.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.dbam.cli.internal.files.Output;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.runs.Grid;
import org.dbam.cli.internal.runs.Limits;
import org.dbam.core.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The table of counts over time, and the moments that it has rows for. */
final class CsvOptions {
  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write the counts of controls and predicates over time.")
  private @Nullable Path path;

  @Option(
      names = "--csv-interval",
      paramLabel = "D",
      converter = Decimal.class,
      description =
          "The model time between rows in an sbrs, and otherwise the steps. The default is a round"
              + " number that gives up to 200 intervals.")
  private @Nullable BigDecimal interval;

  boolean isGiven() {
    return path != null;
  }

  /** Checks the interval and opens the file, so that a mistake costs no run. */
  Optional<Output> open(Context context, Model model) {
    if (interval != null) {
      if (path == null) {
        throw Failure.badInput("--csv-interval", "this needs --csv");
      }
      if (interval.signum() == 0) {
        throw Failure.badInput("--csv-interval", "this must be more than 0");
      }
      if (model.kind() != Model.Kind.SBRS && interval.stripTrailingZeros().scale() > 0) {
        throw Failure.badInput(
            "--csv-interval", "this must be a whole number of steps: only an sbrs has a clock");
      }
    }
    return context.outputs().open("--csv", path);
  }

  /**
   * Lays out the rows.
   *
   * @param span tells how long a run is likely to last, which may cost a trial
   */
  Grid grid(Model model, Limits limits, DoubleSupplier span) {
    boolean timed = model.kind() == Model.Kind.SBRS;
    return new Grid(
        timed,
        interval == null ? Grid.usualInterval(timed, span.getAsDouble()) : interval,
        Grid.horizon(timed, limits));
  }
}
