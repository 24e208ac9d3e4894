package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import org.dbam.analysis.PropertyFile;
import org.dbam.cli.internal.report.Report;
import org.dbam.cli.internal.report.ValidateReport;
import org.dbam.rules.ModelFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dbam validate}, which needs only the language and starts no machine. */
@Command(
    name = "validate",
    description = "Read and check a model, and its properties if given.",
    footer = {
      "  # Say what a model consists of, or where it is wrong.",
      "  dbam validate examples-mas/models/warehouse.big",
      "  # Read its properties too.",
      "  dbam validate examples-mas/models/pump.big examples-mas/models/pump.props"
    },
    abbreviateSynopsis = true)
final class ValidateCommand implements Subcommand {
  @Mixin private ModelOptions model = new ModelOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PROPERTIES",
      description = "A property file.")
  private @Nullable Path propertiesPath;

  @Override
  public Report run(Context context) {
    ModelFile file = model.read(context);
    Optional<PropertyFile> properties =
        Optional.ofNullable(propertiesPath).map(path -> PropertyFile.read(path, file));
    properties.ifPresent(it -> it.warnings().forEach(warning -> context.warn(warning.toString())));
    return new ValidateReport(model.path(), file, properties);
  }
}
