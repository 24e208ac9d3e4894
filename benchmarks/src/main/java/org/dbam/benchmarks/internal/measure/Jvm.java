package org.dbam.benchmarks.internal.measure;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines that start another JVM of the same installation. */
public final class Jvm {
  private Jvm() {}

  /** Returns the path of {@code java}. */
  public static String program() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns the command that runs a class with the options and the class path of this JVM. */
  public static List<String> likeThis(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(program());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
