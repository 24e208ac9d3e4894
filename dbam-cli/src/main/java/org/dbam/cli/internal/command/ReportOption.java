package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import org.dbam.cli.internal.files.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The page in which a command shows its results. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write the results as one HTML page, which works offline.")
  private @Nullable Path path;

  /** Opens the file, so that a bad path is found before the work begins. */
  Optional<Output> open(Context context) {
    return context.outputs().open("--report", path);
  }
}
