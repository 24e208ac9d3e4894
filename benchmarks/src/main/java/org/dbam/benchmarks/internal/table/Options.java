package org.dbam.benchmarks.internal.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.benchmarks.internal.sides.Peer;
import org.dbam.benchmarks.internal.sides.Workload;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelException;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of the table's command.
 *
 * @param library the model files under {@code --models}
 * @param further the user's own models
 */
record Options(
    Set<Row> rows, Effort effort, @Nullable Peer peer, List<Path> library, List<Workload> further) {
  static final String USAGE =
      """
      usage: benchmarks/run [--quick] [--peer PROGRAM] [--models DIR] [--model FILE]... [ROW]...
             benchmarks/run projection [--members MOST] [patrol | market | voters | crowd]...
             benchmarks/run agents | epochs | ROOMS

        --quick         warms up and repeats less
        --peer PROGRAM  compares with BigraphER
        --models DIR    has Rail_BRS.big, Rail_PBRS.big and Port_Model_3_lanes_CCT.big, at any depth
        --model FILE    adds a model to the rows simulation and exploration, also without a peer

      Without a ROW it measures them all:
      """
          + Stream.of(Row.values())
              .map(row -> Printer.format("  %-15s %s", row.word(), row.title()))
              .collect(joining("\n"));

  /**
   * Reads arguments, and checks the files that they name, so that no fault shows minutes later.
   *
   * @throws IllegalArgumentException naming the argument that is wrong
   */
  static Options parse(List<String> arguments) {
    Set<Row> rows = EnumSet.noneOf(Row.class);
    Effort effort = Effort.FULL;
    Peer peer = null;
    List<Path> library = new ArrayList<>();
    List<Workload> further = new ArrayList<>();
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      switch (word) {
        case "--quick" -> effort = Effort.QUICK;
        case "--peer" -> peer = peer(path(word, words));
        case "--models" -> library.addAll(library(path(word, words)));
        case "--model" -> further.add(model(path(word, words)));
        default -> rows.add(row(word));
      }
    }
    Options options =
        new Options(
            rows.isEmpty() ? EnumSet.allOf(Row.class) : rows, effort, peer, library, further);
    options.checkFurther();
    return options;
  }

  /** Finds a published model by its name. */
  Optional<Workload> published(String name) {
    return library.stream()
        .filter(file -> file.endsWith(name + ".big"))
        .findFirst()
        .map(file -> new Workload.Given(file.toString()));
  }

  private void checkFurther() {
    if (further.isEmpty()) {
      return;
    }

    if (!rows.contains(Row.SIMULATION) && !rows.contains(Row.EXPLORATION)) {
      throw new IllegalArgumentException("--model needs the row simulation or exploration");
    }
  }

  private static Row row(String word) {
    String kind = word.startsWith("-") ? "option" : "row";
    return Stream.of(Row.values())
        .filter(row -> row.word().equals(word))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no " + kind + " " + word));
  }

  private static Path path(String option, Iterator<String> words) {
    if (!words.hasNext()) {
      throw new IllegalArgumentException(option + " needs a path after it");
    }
    return Path.of(words.next());
  }

  private static Peer peer(Path program) {
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      String fault = Files.exists(program) ? "this is not a program" : "there is no such file";
      throw new IllegalArgumentException("--peer " + program + ": " + fault);
    }
    return new Peer(program);
  }

  private static List<Path> library(Path directory) {
    if (!Files.isDirectory(directory)) {
      throw new IllegalArgumentException("--models " + directory + ": there is no such directory");
    }
    try (Stream<Path> files = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(file -> file.toString().endsWith(".big")).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("--models " + directory + " cannot be read: " + e, e);
    }
  }

  private static Workload model(Path file) {
    try {
      BigLanguage.read(file);
    } catch (ModelException e) {
      throw new IllegalArgumentException("--model " + e.getMessage(), e);
    }
    return new Workload.Given(file.toString());
  }
}
