package org.dbam.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dbam.cli.internal.command.Dbam;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion for each shell, and the checksums of the command's jars. */
public final class Generator {
  private Generator() {}

  /** Writes to the directory that the one argument names. The class path must be the command's. */
  public static void main(String[] args) throws IOException {
    Path directory = Path.of(args[0]);
    CommandLine grammar = Dbam.grammar();
    // These are the places where each shell looks, under a prefix such as /usr/local.
    write(
        directory.resolve("share/bash-completion/completions/dbam"),
        AutoComplete.bash(grammar.getCommandName(), grammar));
    write(directory.resolve("share/zsh/site-functions/_dbam"), ZshCompletion.of(grammar));
    write(directory.resolve("SHA256SUMS"), Checksums.of(jars()));
  }

  private static List<Path> jars() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .toList();
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
