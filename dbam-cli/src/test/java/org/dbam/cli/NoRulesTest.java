package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoRulesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"brs init s;", "sbrs init s;", "nbrs init s; rules = [];"})
  void aModelWithoutRulesStaysInItsInitialState(String system) throws IOException {
    Path model = directory.resolve("mirror.big");
    Path last = directory.resolve("last.big");
    Files.writeString(model, "ctrl Room = 0; big s = Room.1; begin " + system + " end");

    assertThat(dbam("validate", model).succeeded().out()).contains("0 rules");
    assertThat(dbam("sim", model, "--final", last).succeeded().out())
        .contains("Deadlock after 0 reactions");
    assertThat(BigLanguage.read(last).model()).isEqualTo(BigLanguage.read(model).model());
    assertThat(dbam("full", last).succeeded().out()).contains("1 state and 0 transitions");
  }
}
