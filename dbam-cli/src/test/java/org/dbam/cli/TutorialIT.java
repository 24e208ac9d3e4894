package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/agents.md from top to bottom in one shell, as a reader would. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
@Timeout(240)
class TutorialIT {
  private static final Path PAGE = Manual.ROOT.resolve("docs/agents.md");
  private static final String END_OF_OUTPUT = "--- end of output ---\n";

  @TempDir Path home;

  @Test
  void everyCommandSucceedsAndPrintsWhatThePageShows() throws Exception {
    StringBuilder script = new StringBuilder();
    List<String> shown = new ArrayList<>();
    for (Manual.Block block : Manual.blocks(PAGE)) {
      switch (block.language()) {
        case "java", "big" -> script.append(save(block.text()));
        case "sh" -> {
          // A failure to the left of && would not end the script.
          script.append(block.text().replace(" && ", "\n")).append("echo " + END_OF_OUTPUT);
          shown.add(null);
        }
        case "text" -> shown.set(shown.size() - 1, block.text());
        default -> assertThat(block.language()).isEqualTo("xml");
      }
    }

    ProcessBuilder shell = Manual.shell(script.toString());
    shell.environment().put("HOME", home.toString());
    Outcome outcome = Child.run(shell).succeeded();

    List<String> printed = List.of(outcome.out().split(END_OF_OUTPUT));
    assertThat(printed).hasSameSizeAs(shown);
    assertThat(shown).anyMatch(output -> output != null);
    for (int command = 0; command < shown.size(); command++) {
      if (shown.get(command) != null) {
        assertThat(printed.get(command)).isEqualTo(shown.get(command));
      }
    }
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void theMavenCoordinatesAreThoseOfThisBuild() throws IOException {
    List<MatchResult> dependencies =
        Pattern.compile("<artifactId>(.*)</artifactId><version>(.*)</version>")
            .matcher(Files.readString(PAGE))
            .results()
            .toList();

    assertThat(dependencies)
        .isNotEmpty()
        .allSatisfy(
            dependency ->
                assertThat(Manual.ROOT.resolve(dependency.group(1)).resolve("pom.xml"))
                    .content()
                    .contains("<version>" + dependency.group(2) + "</version>"));
  }

  /** Returns the command that saves a file under the name in its opening comment. */
  private static String save(String file) {
    String name = file.lines().findFirst().orElseThrow().replaceFirst("^(//|#) ", "");
    return "cat >'%s' <<'END_OF_FILE'\n%sEND_OF_FILE\n".formatted(name, file);
  }
}
