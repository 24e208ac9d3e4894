package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands for a cluster refuse before they use the network. */
class ClusterOptionsTest {
  private static final Network VACANT = Network.Loopback.withFreePorts(2);
  private static final String TEXT =
      "name: lab\nmembers: [" + VACANT.address(0) + ", " + VACANT.address(1) + "]\n";

  private Path file;

  @BeforeEach
  void writeFile(@TempDir Path directory) throws IOException {
    file = Files.writeString(directory.resolve("lab.yaml"), TEXT);
  }

  @Test
  void everyCommandGivesThePlaceOfAFaultInTheFile() throws IOException {
    Files.writeString(file, TEXT + "backup: 1\n");

    for (List<?> command :
        List.of(
            List.of("sim", Models.WAREHOUSE, "--cluster"),
            List.of("match", Models.WAREHOUSE, "--cluster"),
            List.of("status", "--cluster"),
            List.of("member", "--index", 0, "--config"))) {
      assertThat(dbam(command, file).failure(2))
          .isEqualTo(file + ":3:1: a cluster file has no key backup; did you mean backups?\n");
    }
  }

  @Test
  void aClusterExcludesMembersOfTheCommandsOwn() {
    assertThat(dbam("sim", Models.WAREHOUSE, "--cluster", file, "--members", 1).failure(2))
        .startsWith("--members: this excludes --cluster");
  }

  @Test
  void aMemberMustBeInTheFile() {
    assertThat(dbam("member", "--config", file, "--index", 2).failure(2))
        .isEqualTo("--index: " + file + " has no member 2, since its last is 1\n");
    assertThat(dbam("member", "--config", file, "--index", -1).failure(2)).contains("from 0");
    assertThat(dbam("member", "--config", file).failure(2)).contains("--index");
  }

  @Test
  void noOutputOverwritesTheFile() {
    assertThat(dbam("sim", Models.WAREHOUSE, "--cluster", file, "--csv", file).failure(2))
        .startsWith("--csv");
    assertThat(file).hasContent(TEXT);
  }
}
