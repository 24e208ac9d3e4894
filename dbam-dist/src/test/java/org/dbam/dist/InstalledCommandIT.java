package org.dbam.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class InstalledCommandIT {
  private static final String MAIN_JOB = "dbam sim examples-mas/models/warehouse.big --members 3";

  private static Installation installation;
  private static List<String> unpacked;

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws Exception {
    installation = Installation.in(scratch);
    unpacked = installation.files();
  }

  @AfterAll
  static void nothingWasWrittenToTheInstallation() throws IOException {
    assertThat(installation.files()).hasSameElementsAs(unpacked);
  }

  @Test
  void theMainJobOfTheReadmeRunsWithoutAWarning() throws Exception {
    assertThat(installation.root().resolve("README.md")).content().contains(MAIN_JOB);
    assertRanOnThreeMembers(installation.type("bin/" + MAIN_JOB));
  }

  @Test
  void itDoesOnJdk25Too() throws Exception {
    Optional<String> jdk = jdk25();
    assumeTrue(jdk.isPresent(), "there is no JDK 25 in /usr/lib/jvm, and no -Djdk25.home");

    assertRanOnThreeMembers(installation.type(Map.of("JAVA_HOME", jdk.get()), "./" + MAIN_JOB));
  }

  /** It runs a copy, since Java 17 archives no class from a path with a space. */
  @Test
  void aLinkOnThePathRunsAnywhereWithClassesFromTheCache() throws Exception {
    String version =
        installation
            .type(
                """
                cp -R . ~/../copy; cd ~; mkdir bin; ln -s ../../copy/bin/dbam bin; PATH=~/bin:$PATH
                JAVA_OPTS=-Xlog:class+load:file=classes dbam --version
                """)
            .quietly();

    assertThat(version).isEqualTo("dbam " + Installation.VERSION + "\n");
    assertThat(Files.readAllLines(installation.home().resolve("classes")))
        .anyMatch(line -> line.contains("org.dbam.cli.Main source: shared objects file"));
  }

  @Test
  void anExampleRunsWithItsPlugInsAsItsReadmeSays() throws Exception {
    String readme = Files.readString(installation.root().resolve("examples-mas/market/README.md"));
    String command = readme.split("```(sh)?\n", -1)[1];

    assertThat(command).contains("--plugins");
    assertThat(installation.type(command).quietly()).startsWith("Vetoed after");
  }

  @ParameterizedTest
  @CsvSource({
    "true, dbam --help",
    "true, dbam nonsense",
    "false, dbam --help | cat",
    "false, dbam nonsense 2>&1 | cat",
    "false, NO_COLOR=1 dbam --help",
    "true, NO_COLOR= dbam --help",
    "false, TERM=dumb dbam --help",
    "false, TERM=dumb dbam nonsense"
  })
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs the script of util-linux")
  void colourAppearsOnlyOnATerminalThatWantsIt(boolean coloured, String command) throws Exception {
    installation.assumeTool("script");
    Map<String, String> variables = Map.of("TERM", "xterm", "COMMAND", command);

    String screen =
        installation.type(variables, "PATH=$PWD/bin:$PATH script -qc \"$COMMAND\" /dev/null").out();

    assertThat(screen).containsAnyOf("Usage: ", "unknown command");
    assertThat(screen.contains("\u001b")).as(screen).isEqualTo(coloured);
  }

  private static void assertRanOnThreeMembers(Installation.Outcome outcome) {
    assertThat(outcome.quietly())
        .startsWith("Ran 1,000 reactions")
        .containsPattern(" [1-9]\\d* local, [1-9]\\d* spanning");
  }

  private static Optional<String> jdk25() throws IOException {
    Optional<String> given = Optional.ofNullable(System.getProperty("jdk25.home"));
    File[] installed = new File("/usr/lib/jvm").listFiles();
    if (given.isPresent() || installed == null) {
      return given;
    }
    for (File jdk : installed) {
      Path release = jdk.toPath().resolve("release");
      if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
        return Optional.of(jdk.toString());
      }
    }
    return Optional.empty();
  }
}
