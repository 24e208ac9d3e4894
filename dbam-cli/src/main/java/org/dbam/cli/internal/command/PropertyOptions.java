package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.dbam.analysis.PropertyFile;
import org.dbam.cli.internal.process.Failure;
import org.dbam.rules.ModelFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which properties of a file are checked. */
final class PropertyOptions {
  @Option(
      names = "--property",
      paramLabel = "NAME",
      split = ",",
      description = "Check only these properties of the file.")
  private @Nullable List<String> names;

  boolean isGiven() {
    return names != null;
  }

  /** Reads a file, tells its warnings, and keeps the properties that were asked for. */
  PropertyFile read(Context context, Path path, ModelFile model) {
    PropertyFile file = PropertyFile.read(path, model);
    file.warnings().forEach(warning -> context.warn(warning.toString()));
    try {
      return names == null ? file : file.only(names.toArray(String[]::new));
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--property", String.valueOf(e.getMessage()));
    }
  }
}
