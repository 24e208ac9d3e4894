package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Does what the starter's README says, in a copy outside the checkout. Maven works offline, in a
 * repository of its own that has D-BAM's POMs and jars as {@code mvn install} lays them out. It
 * copies all else from the repository of this build, which it only reads.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
@Timeout(300)
class StarterIT {
  private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  private static final Path STARTER = CHECKOUT.resolve("examples-mas/starter");
  private static final String VERSION = System.getProperty("dbam.version");
  private static final List<String> MODULES =
      List.of(
          "dbam-core",
          "rules",
          "partitioning",
          "embedding-engine",
          "reaction-engine",
          "dbam-testkit");

  @TempDir Path copy;
  @TempDir Path repository;

  @Test
  void aCopyBuildsAndItsJarRunsOnThreeMembersAndOnOne() throws Exception {
    copyStarter();
    install();
    isolateMaven();

    Outcome readme = Child.run(readmeCommand());

    assertThat(readme.status()).as(readme.out() + readme.err()).isZero();
    assertThat(readme.out())
        .contains("Vetoed after 24 reactions", "3, partitioned by whole:Taxi")
        .containsPattern("Arrived +12\n");
    assertThat(copy.resolve("target/surefire-reports"))
        .isDirectoryContaining("glob:**.QuotaTest.txt")
        .isDirectoryContaining("glob:**.WholeTreesTest.txt");
    assertReplays(copy.resolve("run.jsonl"));

    Path trace = copy.resolve("solo.jsonl");
    List<Object> sim = List.of("sim", copy.resolve("taxis.big"), "--trace", trace, "--json");
    List<String> choices = List.of("--partition", "whole:Taxi", "--policy", "Taxi=quota:pick_up,3");
    JsonNode solo = dbam(sim, choices, "--plugins", copy.resolve("target/starter.jar")).json();

    assertThat(solo.get("stopped").asText()).isEqualTo("vetoed");
    assertThat(solo.at("/controls/Arrived").asInt()).isEqualTo(12);
    assertReplays(trace);
  }

  private void assertReplays(Path trace) {
    JsonNode replay = dbam("replay", copy.resolve("taxis.big"), trace, "--json").json();

    assertThat(replay.get("reactions").asInt()).isEqualTo(24);
  }

  private void copyStarter() throws IOException {
    try (Stream<Path> files = Files.walk(STARTER)) {
      for (Path file : files.filter(Files::isRegularFile).map(STARTER::relativize).toList()) {
        if (!file.startsWith("target") && !file.endsWith("run.jsonl")) {
          place(STARTER.resolve(file), copy.resolve(file));
        }
      }
    }
  }

  private void install() throws IOException {
    place(CHECKOUT.resolve("pom.xml"), installed("dbam-parent", "pom"));
    place(CHECKOUT.resolve("dbam-bom/pom.xml"), installed("dbam-bom", "pom"));
    for (String module : MODULES) {
      Path jar = installed(module, "jar");
      place(CHECKOUT.resolve(module).resolve("pom.xml"), installed(module, "pom"));
      place(CHECKOUT.resolve(module).resolve("target").resolve(jar.getFileName()), jar);
    }
  }

  private Path installed(String artifact, String type) {
    return repository.resolve(
        "org/dbam/%1$s/%2$s/%1$s-%2$s.%3$s".formatted(artifact, VERSION, type));
  }

  private void isolateMaven() throws IOException {
    Path settings = Files.createDirectory(copy.resolve(".mvn")).resolve("settings.xml");
    Files.writeString(
        settings,
        """
        <settings>
          <localRepository><![CDATA[%s]]></localRepository>
          <offline>true</offline>
          <interactiveMode>false</interactiveMode>
          <mirrors>
            <mirror><id>build</id><mirrorOf>*</mirrorOf><url><![CDATA[%s]]></url></mirror>
          </mirrors>
        </settings>
        """
            .formatted(repository, Path.of(System.getProperty("localRepository")).toUri()));
    Files.write(
        settings.resolveSibling("maven.config"),
        List.of(
            "--settings=.mvn/settings.xml",
            "--global-settings=.mvn/settings.xml",
            "-Daether.offline.protocols=file"));
  }

  private ProcessBuilder readmeCommand() throws IOException {
    String block = Files.readString(copy.resolve("README.md")).split("```(sh)?\n")[1];
    ProcessBuilder shell = new ProcessBuilder("bash", "-c", block).directory(copy.toFile());
    Path maven = Path.of(System.getProperty("maven.home"), "bin");
    shell.environment().put("PATH", maven + File.pathSeparator + System.getenv("PATH"));
    shell.environment().put("DBAM", CHECKOUT.toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // The user's own options might name another repository.
    shell.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    shell.environment().put("MAVEN_SKIP_RC", "true");
    shell.environment().remove("MAVEN_ARGS");
    return shell;
  }

  private static void place(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to);
  }
}
