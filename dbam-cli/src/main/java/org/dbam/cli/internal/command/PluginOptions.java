package org.dbam.cli.internal.command;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dbam.cli.internal.process.Failure;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Plugins;
import picocli.CommandLine.Option;

/** Where to look for strategies and policies, beyond the class path. */
final class PluginOptions {
  private static final List<String> SERVICES =
      Stream.of(PartitionStrategy.class, ExecutionPolicy.class)
          .map(type -> "META-INF/services/" + type.getName())
          .toList();

  @Option(
      names = "--plugins",
      paramLabel = "JAR",
      description =
          "Add the strategies and policies of a jar, or of a folder of classes. It can be"
              + " repeated.")
  private List<Path> paths = new ArrayList<>();

  /**
   * Returns all that can be chosen by name. The paths share one class loader, so that one can be a
   * library for another, and it stays open for the rest of the process.
   */
  Plugins load(Context context) {
    if (paths.isEmpty()) {
      return Plugins.onClassPath();
    }
    checkProviders(context);
    paths.forEach(context.outputs()::protect);
    URL[] urls = paths.stream().map(PluginOptions::url).toArray(URL[]::new);
    Plugins plugins = Plugins.of(new URLClassLoader(urls, PluginOptions.class.getClassLoader()));
    // Loading them now shows up one that a built-in of the same name would silently hide.
    plugins.strategies();
    plugins.policies();
    return plugins;
  }

  private void checkProviders(Context context) {
    List<Path> barren = paths.stream().filter(path -> !declaresPlugins(path)).toList();
    if (barren.size() == paths.size()) {
      throw Failure.badInput(
          place(paths.get(0)),
          "this provides no strategy and no policy: their classes must be listed in\n  "
              + String.join(" or\n  ", SERVICES));
    }
    for (Path path : barren) {
      context.warn(
          place(path) + ": warning: this provides no strategy and no policy, so it is a library");
    }
  }

  private static boolean declaresPlugins(Path path) {
    if (Files.isDirectory(path)) {
      return SERVICES.stream().map(path::resolve).anyMatch(Files::isRegularFile);
    }
    try {
      if (Files.notExists(path)) {
        throw new NoSuchFileException(path.toString());
      }
      // Opening a pipe would wait for a writer.
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new ZipException();
      }
      try (ZipFile jar = new ZipFile(path.toFile())) {
        return SERVICES.stream().anyMatch(service -> jar.getEntry(service) != null);
      }
    } catch (ZipException e) {
      throw Failure.badInput(place(path), "this is neither a jar nor a folder of classes");
    } catch (IOException e) {
      throw Failure.cannotRead(place(path), e);
    }
  }

  private static URL url(Path path) {
    try {
      return path.toRealPath().toUri().toURL();
    } catch (IOException e) {
      throw Failure.cannotRead(place(path), e);
    }
  }

  private static String place(Path path) {
    return "--plugins " + path;
  }
}
