package org.dbam.cli.internal.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.Main;
import org.dbam.cli.internal.command.Dbam;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Interruption;

/**
 * Runs the commands that need no network on tiny models, so that a JVM can list the classes that
 * they load. The launcher makes its class-data archive from that list. A class that the rehearsal
 * misses is loaded from its jar as usual.
 */
public final class Rehearsal {
  private static final List<String> MODELS = List.of("plain.big", "timed.big", "actions.big");
  private static final String PROPERTIES = "robots.props";

  /** The commands for each model. An {@code @} stands for the directory. */
  private static final List<String> SCRIPT =
      List.of(
          "validate --json -c size=2",
          "validate",
          "match",
          "sim -S 50",
          "sim -S 20 --json --trace @run.jsonl --final @end.big --csv @run.csv",
          "replay @run.jsonl",
          "check @" + PROPERTIES + " --trace @run.jsonl",
          "sim -S 20 --watch @" + PROPERTIES,
          "sim -S 20 --runs 2",
          "sim -S 20 --policy Robot=fair",
          "full",
          "full -M 50 --json -p @all.tra -l @all.csl -r @all.srew -t @all.dot",
          "check @" + PROPERTIES + " -M 50");

  /** Any width will do: with one, commands report their progress as they do on a terminal. */
  private static final int COLUMNS = 80;

  private Rehearsal() {}

  /** Rehearses in the directory that the one argument names, and ends the JVM. */
  public static void main(String[] args) throws IOException {
    Dbam.forgoUnusedFeatures();
    perform(Path.of(args[0])).forEach(line -> System.err.println("failed: " + line));
    Main.main(new String[] {"--help"});
  }

  /** Runs the script with its files in an empty directory, and returns the lines that failed. */
  static List<String> perform(Path directory) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console = new Console(nowhere, new PrintStream(nowhere, false, UTF_8), COLUMNS);
    List<String> failed = new ArrayList<>();
    unpack(PROPERTIES, directory);
    for (String name : MODELS) {
      Path model = unpack(name, directory);
      for (String line : SCRIPT) {
        if (Dbam.run(console, new Interruption(), words(line, model)) != Exit.DONE) {
          failed.add(name + ": " + line);
        }
      }
    }
    return failed;
  }

  private static Path unpack(String name, Path directory) throws IOException {
    Path file = directory.resolve(name);
    try (InputStream text = requireNonNull(Rehearsal.class.getResourceAsStream(name))) {
      Files.copy(text, file);
    }
    return file;
  }

  private static String[] words(String line, Path model) {
    List<String> words = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      words.add(word.startsWith("@") ? model.resolveSibling(word.substring(1)).toString() : word);
    }
    words.add(1, model.toString());
    return words.toArray(String[]::new);
  }
}
