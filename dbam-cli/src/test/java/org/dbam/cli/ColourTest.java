package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.dbam.cli.Outcome.dbamIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dbam.cli.internal.process.Colours;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColourTest {
  private static final Colours BOTH = new Colours(true, true);
  private static final String ESCAPE = "\u001b";
  private static final String RED = ESCAPE + "[1;31m";
  private static final String GREEN = ESCAPE + "[32m";
  private static final String YELLOW = ESCAPE + "[33m";
  private static final String RESET = ESCAPE + "[0m";

  @TempDir Path directory;
  private Path model;
  private Path properties;
  private List<Object> check;

  @BeforeEach
  void writeFiles() throws IOException {
    model = Models.write(directory, Models.COUNTER);
    properties =
        Files.writeString(
            directory.resolve("p.props"),
            "property calm = always not Ghost; property poor = always not Coin;");
    check = List.of("check", model, properties);
  }

  @Test
  void verdictsHaveTheirColours() {
    Outcome outcome = dbamIn(BOTH, check);

    assertThat(outcome.out())
        .contains(GREEN + "holds" + RESET + "       calm")
        .contains(RED + "violated" + RESET + "    poor");
    assertThat(outcome.err()).isEqualTo(RED + "dbam: violated: poor" + RESET + "\n");
    assertThat(dbamIn(BOTH, check, "-M", 1).out()).contains(YELLOW + "unknown" + RESET);
  }

  @Test
  void helpInColourHasTheSameWordsAndLayout() {
    String coloured = dbamIn(BOTH, "sim", "--help").out();

    assertThat(coloured).contains(ESCAPE);
    assertThat(coloured.replaceAll(ESCAPE + "\\[[0-9;]*m", ""))
        .isEqualTo(dbam("sim", "--help").out());
  }

  @Test
  void eachStreamIsColouredOnlyIfItIsATerminal() {
    Outcome outputPiped = dbamIn(new Colours(false, true), check);
    Outcome errorPiped = dbamIn(new Colours(true, false), check);

    assertThat(List.of(outputPiped.out(), errorPiped.err())).noneMatch(it -> it.contains(ESCAPE));
    assertThat(List.of(outputPiped.err(), errorPiped.out())).allMatch(it -> it.contains(ESCAPE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-n", "--no-colors", "-qn", "--json"})
  void anOptionTurnsColourOff(String option) {
    assertThat(dbamIn(BOTH, check, option).toString()).contains("poor").doesNotContain(ESCAPE);
    assertThat(dbamIn(BOTH, "sim", "--help", option).out()).doesNotContain(ESCAPE);
    assertThat(dbamIn(BOTH, "sim", "missing.big", option).failure(2)).doesNotContain(ESCAPE);
  }

  @Test
  void anOptionAfterAMistakeTurnsColourOffToo() {
    assertThat(dbamIn(BOTH, "sim", model, "-S", "many").failure(2)).startsWith(RED);
    assertThat(dbamIn(BOTH, "sim", model, "-S", "many", "-n").failure(2)).doesNotContain(ESCAPE);
  }

  @Test
  void aFileOnStandardOutputIsNeverColoured() {
    Outcome outcome = dbamIn(BOTH, "sim", model, "--watch", properties, "--trace", "-");

    assertThat(outcome.out()).contains("dbam-trace").doesNotContain(ESCAPE);
    assertThat(outcome.err()).contains(RED + "violated" + RESET);
  }

  @Test
  void whatAMessageQuotesStaysText() {
    assertThat(dbamIn(BOTH, "validate", GREEN + "x.big").failure(2))
        .startsWith(RED + "?[32mx.big: ")
        .doesNotContain(GREEN);
  }
}
