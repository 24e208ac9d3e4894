package org.dbam.benchmarks.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @ParameterizedTest
  @ValueSource(strings = {"agents --help", "epochs -h", "1000 --help"})
  void everyStudyGivesHelp(String line) throws IOException {
    assertThat(run(line)).isZero();

    assertThat(out.toString(UTF_8)).startsWith("usage: benchmarks/run agents | epochs | ROOMS");
    assertThat(err.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          agents --quick | agents takes no argument, and was given --quick
          1000 2000      | 1000 takes no argument, and was given 2000
          9              | '9' is neither a study nor a number of rooms in range
          100000000      | '100000000' is neither
          """)
  void aWrongArgumentIsNamed(String line, String message) throws IOException {
    assertThat(run(line)).isEqualTo(2);

    assertThat(err.toString(UTF_8)).startsWith("benchmarks/run: " + message).contains("usage:");
    assertThat(out.size()).isZero();
  }

  private int run(String line) throws IOException {
    return StudyCommand.run(
        List.of(line.split(" ")),
        new PrintStream(out, true, UTF_8),
        new PrintStream(err, true, UTF_8));
  }
}
