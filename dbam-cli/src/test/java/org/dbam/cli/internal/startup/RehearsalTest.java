package org.dbam.cli.internal.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  @Test
  void everyCommandRunsToItsEnd(@TempDir Path directory) throws IOException {
    assertThat(Rehearsal.perform(directory)).isEmpty();
    assertThat(directory.resolve("all.tra")).isNotEmptyFile();
  }
}
