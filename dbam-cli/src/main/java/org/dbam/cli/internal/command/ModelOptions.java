package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;
import org.dbam.core.Value;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command works on, and the constants to read it with. */
final class ModelOptions {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The model, in the .big language.")
  private Path path = Path.of("");

  @Option(
      names = {"-c", "--const"},
      paramLabel = "NAME=VALUE",
      description = "Set constants, declared or not, as in n=5,rate=0.1.")
  private List<String> assignments = new ArrayList<>();

  Path path() {
    return path;
  }

  /** Returns the constants of the command line. If a name comes twice, the last value holds. */
  Map<String, Value> constants() {
    Map<String, Value> constants = new HashMap<>();
    assignments.forEach(text -> constants.putAll(BigLanguage.parseConstants(text)));
    return constants;
  }

  ModelFile read(Context context) {
    return read(context, Map.of());
  }

  /** Reads the model, with values for the constants that the command line does not set. */
  ModelFile read(Context context, Map<String, Value> defaults) {
    Map<String, Value> constants = new HashMap<>(defaults);
    constants.putAll(constants());
    ModelFile file = parse(constants);
    file.warnings().forEach(warning -> context.warn(warning.toString()));
    context.outputs().protect(path);
    return file;
  }

  /** A file of another kind would be blamed for its first line, and its author would edit that. */
  private ModelFile parse(Map<String, Value> constants) {
    try {
      return BigLanguage.read(path, constants);
    } catch (ModelException e) {
      if (path.toString().endsWith(".props") || path.toString().endsWith(".jsonl")) {
        throw new Failure(
            Exit.BAD_INPUT,
            e.getMessage() + "\nThis file was read as the model, which comes first.");
      }
      throw e;
    }
  }
}
