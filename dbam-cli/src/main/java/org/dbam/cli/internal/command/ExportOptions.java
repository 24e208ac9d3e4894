package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Stack;
import java.util.function.BiConsumer;
import org.dbam.analysis.Export;
import org.dbam.cli.internal.files.Outputs;
import org.dbam.cli.internal.process.Failure;
import org.dbam.core.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The files to which a command writes a transition system, under BigraphER's names for them. */
final class ExportOptions {
  @Option(
      names = {"-p", "--export-prism"},
      paramLabel = "FILE",
      description = "Write the transitions as a .tra file for PRISM.")
  private @Nullable Path transitions;

  @Option(
      names = {"-l", "--export-labels"},
      paramLabel = "FILE",
      description = "Write the predicates as the labels of a .csl file for PRISM.")
  private @Nullable Path labels;

  @Option(
      names = {"-r", "--export-state-rewards"},
      paramLabel = "FILE",
      description = "Write the rewards of the predicates as a .srew file for PRISM.")
  private @Nullable Path stateRewards;

  @Option(
      names = {"-R", "--export-transition-rewards"},
      paramLabel = "FILE",
      description = "Write the rewards of the actions as a .trew file for PRISM.")
  private @Nullable Path transitionRewards;

  @Option(
      names = "--export-storm",
      paramLabel = "NAME",
      description =
          "Write NAME.tra and NAME.lab for Storm, and NAME.srew and NAME.trew if the model has such"
              + " rewards.")
  private @Nullable Path storm;

  @Option(
      names = {"-t", "--export-ts"},
      paramLabel = "FILE",
      description = "Write the graph of the states, with the extension of each format.")
  private @Nullable Path graph;

  /** Keeps a bare {@code -s} from taking the model that follows it for its directory. */
  static final class NotTheModel implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // Picocli's interface has a Stack.
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean modelToCome = command.positionalParameters().get(0).originalStringValues().isEmpty();
      if (modelToCome && !arguments.isEmpty() && arguments.peek().endsWith(".big")) {
        arguments.push("");
      }
      return false;
    }
  }

  @Option(
      names = {"-s", "--export-states"},
      paramLabel = "DIR",
      arity = "0..1",
      fallbackValue = "",
      preprocessor = NotTheModel.class,
      description = "Write each state to a file in DIR, or else beside the file of -t.")
  private @Nullable Path states;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      split = ",",
      completionCandidates = GraphFormat.Names.class,
      description =
          "The formats of -t and -s: dot, json, txt, svg. The default is the extension of -t, or dot.")
  private List<String> formatNames = new ArrayList<>();

  /** Opens the files, so that a bad path is found before the work begins. */
  Exports open(Context context, Model model) {
    List<GraphFormat> formats = formats(GraphFormat.all(context::warn));
    warnOfSurprises(context, formats);
    Exports exports = new Exports(context);
    exports.open("-p", transitions, Export.PRISM_TRANSITIONS);
    exports.open("-l", labels, Export.PRISM_LABELS);
    exports.open("-r", stateRewards, Export.PRISM_STATE_REWARDS);
    exports.open("-R", transitionRewards, Export.PRISM_TRANSITION_REWARDS);
    if (storm != null) {
      openStorm(exports, storm, model);
    }
    if (states != null) {
      exports.openStates(statesDirectory(states), formats);
    }
    if (graph != null) {
      for (GraphFormat format : formats) {
        exports.openGraph(withExtension(graph, format), format);
      }
    }
    return exports;
  }

  private void warnOfSurprises(Context context, List<GraphFormat> formats) {
    Path asked = graph;
    if (asked == null) {
      if (!formatNames.isEmpty() && states == null) {
        context.warn("-f: warning: nothing is written in that format without -t FILE or -s DIR");
      }
      return;
    }
    List<Path> written = formats.stream().map(format -> withExtension(asked, format)).toList();
    if (!extension(asked).isEmpty() && !written.contains(asked)) {
      context.warn(
          "-t %s: warning: the graph goes to %s instead, with the extension of its format (-f)"
              .formatted(asked, written.get(0)));
    }
  }

  private static void openStorm(Exports exports, Path name, Model model) {
    String stem = name.toString().replaceFirst("\\.tra$", "");
    BiConsumer<String, Export> add =
        (extension, export) -> exports.open("--export-storm", Path.of(stem + extension), export);
    add.accept(".tra", Export.STORM_TRANSITIONS);
    add.accept(".lab", Export.STORM_LABELS);
    if (model.predicates().stream().anyMatch(predicate -> predicate.reward() != 0)) {
      add.accept(".srew", Export.STORM_STATE_REWARDS);
    }
    if (model.actions().stream().anyMatch(action -> action.reward() != 0)) {
      add.accept(".trew", Export.STORM_TRANSITION_REWARDS);
    }
  }

  private List<GraphFormat> formats(List<GraphFormat> known) {
    if (formatNames.isEmpty()) {
      return List.of(named(known, graph == null ? "" : extension(graph)).orElse(known.get(0)));
    }
    return formatNames.stream()
        .distinct()
        .map(name -> named(known, name).orElseThrow(() -> unknownFormat(known, name)))
        .toList();
  }

  private static Optional<GraphFormat> named(List<GraphFormat> known, String name) {
    return known.stream().filter(format -> format.extension().equals(name)).findFirst();
  }

  private static Failure unknownFormat(List<GraphFormat> known, String name) {
    String choices = String.join(", ", known.stream().map(GraphFormat::extension).toList());
    return Failure.badInput("-f", "there is no format '" + name + "': choose " + choices);
  }

  private Path statesDirectory(Path given) {
    if (!given.toString().isEmpty()) {
      return given;
    }
    if (graph == null) {
      throw Failure.badInput("-s", "this needs a directory, or a file with -t to put them beside");
    }
    return Objects.requireNonNullElse(graph.getParent(), Path.of("."));
  }

  /** Replaces the extension as BigraphER does, unless the path is not that of a plain file. */
  private static Path withExtension(Path path, GraphFormat format) {
    if (!Outputs.namesPlainFile(path)) {
      return path;
    }
    String name = path.toString();
    String extension = extension(path);
    int kept = name.length() - (extension.isEmpty() ? 0 : extension.length() + 1);
    return Path.of(name.substring(0, kept) + "." + format.extension());
  }

  private static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1) : "";
  }
}
