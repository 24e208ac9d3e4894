package org.dbam.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RunScriptTest {
  private static final Pattern OPTIONS = Pattern.compile("options\\+?=\\([^)]*\\)");
  private static final Pattern FLAG = Pattern.compile("-XX:[^\\s'\")]+");

  /** These change where the JVM prints and how soon it starts, and no rate. */
  private static final Pattern BESIDE_THE_POINT =
      Pattern.compile("DisplayVMOutputToStderr|SharedArchiveFile");

  @Test
  void measuresWithTheLaunchersFlags() throws IOException {
    assertThat(flags(Path.of("run")))
        .as("the flags in benchmarks/run, against those in dbam")
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(flags(Path.of("../dbam")));
  }

  private static List<String> flags(Path script) throws IOException {
    return OPTIONS
        .matcher(Files.readString(script))
        .results()
        .flatMap(options -> FLAG.matcher(options.group()).results())
        .map(MatchResult::group)
        .filter(BESIDE_THE_POINT.asPredicate().negate())
        .toList();
  }
}
