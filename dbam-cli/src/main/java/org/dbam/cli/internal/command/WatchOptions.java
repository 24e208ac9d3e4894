package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import org.dbam.analysis.Monitor;
import org.dbam.analysis.PropertyFile;
import org.dbam.cli.internal.process.Failure;
import org.dbam.rules.ModelFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The properties that are checked on a run as it goes. */
final class WatchOptions {
  @Option(
      names = "--watch",
      paramLabel = "PROPERTIES",
      description =
          "Check a property file on every state, and stop at the first violation. With --runs,"
              + " estimate the probability of each property.")
  private @Nullable Path path;

  @Option(names = "--keep-going", description = "Do not stop at a violation.")
  private boolean keepGoing;

  @Mixin private PropertyOptions propertyOptions = new PropertyOptions();

  /** Refuses what makes no sense, given whether the run goes on from a checkpoint. */
  void refuse(boolean resumed) {
    if (path == null && keepGoing) {
      throw Failure.badInput("--keep-going", "this needs --watch");
    }
    if (path == null && propertyOptions.isGiven()) {
      throw Failure.badInput("--property", "this needs --watch");
    }
    if (path != null && resumed) {
      throw Failure.badInput(
          "--watch",
          "this cannot go with --resume, since a checkpoint does not keep what the properties"
              + " still ask\nRecord the run with --trace, and give that to dbam check --trace.");
    }
  }

  Optional<PropertyFile> read(Context context, ModelFile model) {
    path().ifPresent(context.outputs()::protect);
    return path().map(properties -> propertyOptions.read(context, properties, model));
  }

  Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns a monitor for a single run. */
  Monitor monitor(PropertyFile properties) {
    Monitor monitor = Monitor.of(properties);
    return keepGoing ? monitor.keepGoing() : monitor;
  }
}
