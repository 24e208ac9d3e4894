package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dbam.cli.internal.command.Dbam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes the examples from what {@code --help} prints, as a user who copies them does. */
class HelpTest {
  /** An example with one of these starts or needs members, so it is parsed and not run. */
  private static final List<String> NETWORKED = List.of("--members", "--cluster", "--config");

  @TempDir Path directory;

  static Set<String> commands() {
    return Dbam.grammar().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasAnExampleOfItselfAndAllItsExamplesWork(String command) {
    List<List<String>> examples = examples(dbam(command, "--help"));

    assertThat(examples).anyMatch(example -> example.get(0).equals(command));
    examples.forEach(this::tryOut);
  }

  @Test
  void theListOfCommandsHasExamplesThatWork() {
    assertThat(examples(dbam("--help"))).isNotEmpty().allSatisfy(this::tryOut);
  }

  private void tryOut(List<String> example) {
    Dbam.grammar().parseArgs(example.toArray(String[]::new));
    List<String> placed = example.stream().map(this::place).toList();
    if (Collections.disjoint(example, NETWORKED)) {
      Outcome outcome = dbam(placed);
      assertThat(outcome.status()).as("%s: %s", example, outcome.err()).isIn(0, 1);
      assertThat(outcome.err()).doesNotContainIgnoringCase("warning");
    }
  }

  /** Finds a file that comes with the project, and puts any other in a scratch directory. */
  private String place(String word) {
    if (word.contains("/")) {
      Path file = Checkout.ROOT.resolve(word);
      assertThat(file).exists();
      return file.toString();
    }
    return word.matches(".+\\.[a-z]+") ? directory.resolve(word).toString() : word;
  }

  /** Returns the words after {@code dbam}. A line that was too long, and so was broken, fails. */
  private static List<List<String>> examples(Outcome help) {
    String[] parts = help.succeeded().out().split("\nExamples.*:\n", -1);
    assertThat(parts).as("the help, and its examples").hasSize(2);
    List<String> lines = parts[1].replace("\\\n", "").lines().toList();
    assertThat(lines).allMatch(line -> line.matches("  (#|dbam) .+"));
    return lines.stream()
        .filter(line -> !line.startsWith("  #"))
        .map(line -> Stream.of(line.strip().split(" +", -1)).skip(1).toList())
        .toList();
  }
}
