package org.dbam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Plug-ins that a test compiles, and that are therefore not on its class path. */
final class PluginJar {
  private static final String IMPORTS =
      "import org.dbam.core.*; import org.dbam.partitioning.*; import org.dbam.reaction.*;";

  private final Path classes;

  PluginJar(Path classes) throws IOException {
    this.classes = Files.createDirectories(classes);
  }

  /** Compiles the source of a class that is called {@code Own}, which nests the plug-ins. */
  PluginJar compile(String source) throws IOException {
    Path file = Files.writeString(classes.resolve("Own.java"), IMPORTS + source);
    run("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), file);
    return this;
  }

  /** Lists nested classes for the service loader. */
  PluginJar provide(Class<?> service, String... names) throws IOException {
    Path list =
        Files.createDirectories(classes.resolve("META-INF/services")).resolve(service.getName());
    for (String name : names) {
      Files.writeString(list, "Own$" + name + "\n", CREATE, APPEND);
    }
    return this;
  }

  Path folder() {
    return classes;
  }

  Path jar() {
    Path jar = Path.of(classes + ".jar");
    run("jar", "--create", "--file", jar, "-C", classes, ".");
    return jar;
  }

  private static void run(String tool, Object... args) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(log, true, UTF_8);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(out, out, Outcome.words(args).toArray(String[]::new));
    assertThat(status).as(log.toString(UTF_8)).isZero();
  }
}
