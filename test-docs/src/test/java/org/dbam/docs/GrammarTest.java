package org.dbam.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dbam.cli.internal.command.Dbam;
import org.dbam.docs.Block.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the commands that no test can run, and those that are only named, to the real grammar. */
class GrammarTest {
  /** The launcher where a shell would take it for a command, or the jar, and then the arguments. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)(?:(?:^|[|;&(]|\\bdo ) *(?:\\w+=\\S* +)*(?:\\S*/)?dbam\"?|-jar \\S*dbam\\.jar)"
              + " +([^\n|;&<>#]*)");

  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--?[A-Za-z][\\w-]*");

  @Test
  void theCommandsOfBlocksThatAreNotRunParse() throws IOException {
    List<String> commands = skipped("sh").flatMap(block -> argumentsIn(block.unwrapped())).toList();

    assertThat(commands)
        .isNotEmpty()
        .allSatisfy(
            command ->
                assertThatCode(() -> Dbam.grammar().parseArgs(words(command)))
                    .doesNotThrowAnyException());
  }

  @Test
  void aCommandInASynopsisOrASentenceHasTheFlagsThatItIsShownWith() throws IOException {
    Stream<String> synopses =
        skipped("text").map(block -> block.text().replaceAll("\n +|\\|", " "));
    Stream<String> spans = Page.all().stream().flatMap(page -> page.spans().stream());
    CommandLine grammar = Dbam.grammar();

    assertThat(Stream.concat(synopses, spans).flatMap(GrammarTest::argumentsIn))
        .isNotEmpty()
        .allSatisfy(
            arguments -> {
              String name = words(arguments)[0];
              CommandLine command =
                  name.matches("[a-z]+") ? grammar.getSubcommands().get(name) : grammar;
              assertThat(command).as("the command %s", name).isNotNull();
              assertThat(command.getCommandSpec().optionsMap().keySet())
                  .containsAll(flagsIn(arguments).toList());
            });
  }

  static Stream<String> commands() {
    return Dbam.grammar().getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsInTheManual(String command) throws IOException {
    List<String> named =
        Page.all().stream()
            .flatMap(page -> page.spans().stream())
            .flatMap(GrammarTest::flagsIn)
            .distinct()
            .toList();
    List<OptionSpec> options =
        Dbam.grammar().getSubcommands().get(command).getCommandSpec().options();

    assertThat(options)
        .filteredOn(option -> Stream.of(option.names()).noneMatch(named::contains))
        .extracting(OptionSpec::longestName)
        .as("the options of %s that no page names", command)
        .isEmpty();
  }

  @Test
  void aCommandIsFoundWhereverAShellWouldRunIt() {
    String script =
        """
        kubectl -n dbam exec client -- java -jar /opt/dbam/dbam.jar sim a.big < b.big
        mvn package && "$DBAM/dbam" match a.big   # a comment
        for k in 0 1; do JAVA_OPTS=-Xmx1g dbam status & done
        ln -s checkout/dbam bin
        """;

    assertThat(argumentsIn(script)).containsExactly("sim a.big", "match a.big", "status");
  }

  private static Stream<Block> skipped(String language) throws IOException {
    return Page.all().stream()
        .flatMap(page -> page.blocks().stream())
        .filter(block -> block.has(Mark.NOT_RUN) && block.language().equals(language));
  }

  private static Stream<String> argumentsIn(String script) {
    return COMMAND.matcher(script).results().map(command -> command.group(1).strip());
  }

  private static Stream<String> flagsIn(String text) {
    return FLAG.matcher(text).results().map(MatchResult::group);
  }

  private static String[] words(String arguments) {
    return arguments.replaceAll("[\"']", "").split(" +");
  }
}
