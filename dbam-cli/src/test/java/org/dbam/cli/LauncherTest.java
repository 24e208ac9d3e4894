package org.dbam.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a tiny project, with scripts in the places of Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
@Timeout(120)
class LauncherTest {
  private static final String MAVEN =
      """
      echo build >>"$HOME/builds"
      echo "Maven's log"
      while [ -e "$HOME/hold" ]; do sleep 0.05; done
      mkdir -p examples-mas/target && : >examples-mas/target/examples.jar
      [ ! -e "$HOME/broken" ] && mkdir -p dbam-cli/target/lib && echo $$ >dbam-cli/target/dbam.jar
      """;

  /** Prints its process and arguments, and makes an archive if it is asked to and may. */
  private static final String JAVA =
      """
      printf '%s\\n' $$ "$@"
      case "$*" in *-Xshare:dump*)
        echo "dump $JAVA_TOOL_OPTIONS $*" >>"$HOME/dumps"
        [ ! -e "$HOME/undumpable" ] || exit 1
        for word; do case $word in -XX:SharedArchiveFile=*) echo >"${word#*=}" ;; esac; done
      esac
      """;

  private static final String REBUILD = "config/rebuild.bash";
  private static final String ARCHIVE = "-XX:SharedArchiveFile=";

  @TempDir Path home;
  private Path project;
  private Path source;

  @BeforeEach
  void layOutAProject() throws IOException {
    project = home.toRealPath().resolve("my project");
    source = write(project.resolve("dbam-cli/src/main/java/A.java"), "one");
    write(project.resolve("dbam-cli/pom.xml"), "");
    write(project.resolve("pom.xml"), "");
    Files.copy(Path.of("../dbam"), project.resolve("dbam"), COPY_ATTRIBUTES);
    write(project.resolve(REBUILD), Files.readString(Path.of("..", REBUILD)));
    script("jdk/bin/mvn", MAVEN);
    script("jdk/bin/java", JAVA);
    write(home.resolve("jdk/release"), "JAVA_VERSION=\"17.0.1\"");
    write(home.resolve("builds"), "");
    write(home.resolve("dumps"), "");
  }

  @Test
  void buildsOnceAndSaysSoOnStandardErrorOnly() throws Exception {
    Outcome first = launch();
    Outcome second = launch();

    assertThat(first.err()).startsWith("dbam: building").hasLineCount(1);
    assertThat(first.out()).doesNotContain("Maven");
    assertThat(second.err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void rebuildsAfterAnEditAndAfterADeletion() throws Exception {
    launch();
    ageProject();
    write(source, "two");
    launch();
    assertThat(builds()).isEqualTo(2);

    ageProject();
    Files.delete(source);
    launch();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void rebuildsWhenTheExamplesPlugInsAreMissing() throws Exception {
    launch();
    Files.delete(project.resolve("examples-mas/target/examples.jar"));
    launch();

    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aSourceDatedInTheFutureCausesNoFurtherBuild() throws Exception {
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plus(Duration.ofDays(1))));

    launch();
    launch();

    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNoOldJar() throws Exception {
    launch();
    ageProject();
    write(source, "two");
    write(home.resolve("broken"), "");

    assertThat(Child.run(command()).failure(3)).contains("Maven's log", "the build failed");
    assertThat(Child.run(command()).failure(3)).contains("the build failed");
  }

  @Test
  void launchersAtOnceShareOneBuild() throws Exception {
    Path hold = write(home.resolve("hold"), "");
    try (Child first = new Child(command());
        Child second = new Child(command());
        Child third = new Child(command())) {
      first.await(() -> builds() > 0);
      Files.delete(hold);

      for (Child child : List.of(first, second, third)) {
        assertThat(child.outcome().succeeded().out()).contains(ARCHIVE);
      }
    }
    assertThat(builds()).isEqualTo(1);
    assertThat(dumps()).hasSize(1);
  }

  @Test
  void becomesTheJvmThroughALinkWithItsArgumentsIntact() throws Exception {
    Path link = Files.createSymbolicLink(home.resolve("link"), Path.of("my project/dbam"));
    ProcessBuilder command = command().command(link.toString(), "a b", "", "*");
    command.environment().put("JAVA_OPTS", "-Xmx1g  *");

    try (Child child = new Child(command)) {
      String jar = project.resolve("dbam-cli/target/dbam.jar").toString();
      assertThat(child.outcome().out().lines())
          .startsWith(Long.toString(child.pid()))
          .endsWith("-Xmx1g", "*", "-jar", jar, "a b", "", "*");
    }
  }

  @Test
  void fitsItsOptionsToTheUserAndTheJdk() throws Exception {
    assertThat(launch().out()).contains("+UseParallelGC").doesNotContain("unsafe");

    write(home.resolve("jdk/release"), "JAVA_VERSION=\"25\"");
    ProcessBuilder command = command();
    command.environment().put("JAVA_OPTS", "-XX:+UseZGC");
    assertThat(Child.run(command).out()).contains("unsafe").doesNotContain("ParallelGC");

    write(home.resolve("jdk/release"), "JAVA_VERSION=\"1.8.0\"");
    assertThat(Child.run(command).failure(3)).contains("Java 17 or later");
  }

  @Test
  void archivesClassesOnceForEachJarAndEachJdk() throws Exception {
    launch();
    assertThat(launch().out()).contains(ARCHIVE + project.resolve("target/launcher"));
    assertThat(dumps()).hasSize(1);

    write(home.resolve("jdk/release"), "JAVA_VERSION=\"25\"");
    launch();
    write(home.resolve("jdk/release"), "JAVA_VERSION=\"17.0.1\"");
    launch();
    assertThat(dumps()).hasSize(2);

    write(home.resolve("jdk/release"), "JAVA_VERSION=\"17.0.1\"\nIMPLEMENTOR=\"Other\"");
    launch();
    assertThat(dumps()).hasSize(3);

    Path jar = project.resolve("dbam-cli/target/dbam.jar");
    Files.setLastModifiedTime(jar, FileTime.from(Instant.now().plus(Duration.ofDays(1))));
    launch();
    assertThat(dumps()).hasSize(4);

    Files.delete(project.resolve("target/launcher/classes-17.0.1.jsa"));
    assertThat(launch().out()).contains(ARCHIVE);
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void runsSilentlyWithoutAnArchiveThatCannotBeMadeAndDoesNotTryAgain() throws Exception {
    write(home.resolve("undumpable"), "");
    launch();
    Outcome outcome = launch();

    assertThat(outcome.out()).contains("-jar").doesNotContain(ARCHIVE);
    assertThat(outcome.err()).isEmpty();
    assertThat(dumps()).hasSize(1);
  }

  @Test
  void runsSilentlyWhereItCannotWriteAnArchive() throws Exception {
    launch();
    ageProject();
    // A file in the directory's place stops even a user whom permissions do not.
    Files.move(project.resolve("target"), home.resolve("elsewhere"));
    write(project.resolve("target"), "");
    Outcome outcome = launch();

    assertThat(outcome.out()).contains("-jar").doesNotContain(ARCHIVE);
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void keepsTheArchiveAndTheUsersOptionsApart() throws Exception {
    ProcessBuilder command = command();
    command.environment().put("JAVA_OPTS", "-XX:AOTCache=own.aot");
    assertThat(Child.run(command).succeeded().out()).doesNotContain(ARCHIVE);

    command.environment().put("JAVA_OPTS", "-agentlib:one");
    command.environment().put("JAVA_TOOL_OPTIONS", "-agentlib:other");
    assertThat(Child.run(command).succeeded().out()).contains(ARCHIVE, "-agentlib:one");
    assertThat(dumps()).singleElement().asString().doesNotContain("-agentlib");
  }

  @Test
  void anInstallationRunsThroughALinkAndKeepsItsArchiveInTheUsersCache() throws Exception {
    Path installed = install();
    Path link = Files.createSymbolicLink(home.resolve("link"), installed.resolve("bin/dbam"));
    ProcessBuilder command = command().command(link.toString(), "a b");

    Outcome outcome = Child.run(command).succeeded();

    assertThat(outcome.out().lines())
        .endsWith("-jar", installed.resolve("dbam.jar").toString(), "a b")
        .anyMatch(option -> option.startsWith(ARCHIVE + home.resolve(".cache/dbam")));
    assertThat(outcome.err()).isEmpty();
    assertThat(builds()).isZero();
    assertThat(installed.toFile().list()).containsOnly("bin", "dbam.jar", "SHA256SUMS");

    command.environment().put("XDG_CACHE_HOME", home.resolve("my cache").toString());
    assertThat(Child.run(command).out()).contains(ARCHIVE + home.resolve("my cache/dbam"));
  }

  @Test
  void anInstallationRunsSilentlyWithoutACache() throws Exception {
    ProcessBuilder command = command().command(install().resolve("bin/dbam").toString());
    command.environment().put("XDG_CACHE_HOME", write(home.resolve("file"), "").toString());
    Outcome unwritable = Child.run(command);
    command.environment().put("XDG_CACHE_HOME", "relative");
    command.environment().remove("HOME");
    Outcome homeless = Child.run(command);

    for (Outcome outcome : List.of(unwritable, homeless)) {
      assertThat(outcome.succeeded().out()).contains("-jar").doesNotContain(ARCHIVE);
      assertThat(outcome.err()).isEmpty();
    }
  }

  @Test
  void anotherBuildInTheSamePlaceWithTheSameDatesGetsAnArchiveOfItsOwn() throws Exception {
    Path installed = install();
    ProcessBuilder command = command().command(installed.resolve("bin/dbam").toString());
    Child.run(command);
    Child.run(command);
    assertThat(dumps()).hasSize(1);

    write(installed.resolve("SHA256SUMS"), "two");
    Child.run(command);
    assertThat(dumps()).hasSize(2);
  }

  @Test
  void aStrayCopyOfTheLauncherSaysWhatIsMissing() throws Exception {
    Path copy = Files.copy(project.resolve("dbam"), home.resolve("dbam"), COPY_ATTRIBUTES);

    assertThat(Child.run(command().command(copy.toString())).failure(3))
        .contains("dbam.jar", "make a link");
  }

  private Path install() throws IOException {
    Path installed = home.toRealPath().resolve("my installation");
    write(installed.resolve("dbam.jar"), "");
    write(installed.resolve("SHA256SUMS"), "one");
    Path bin = Files.createDirectory(installed.resolve("bin"));
    Files.copy(project.resolve("dbam"), bin.resolve("dbam"), COPY_ATTRIBUTES);
    return installed;
  }

  private List<String> dumps() throws IOException {
    return Files.readAllLines(home.resolve("dumps"));
  }

  private Outcome launch() throws IOException, InterruptedException {
    return Child.run(command()).succeeded();
  }

  private ProcessBuilder command() {
    ProcessBuilder builder = new ProcessBuilder(project.resolve("dbam").toString());
    builder.environment().clear();
    builder.environment().put("HOME", home.toString());
    builder.environment().put("PATH", home.resolve("jdk/bin") + ":" + System.getenv("PATH"));
    return builder.directory(home.toFile());
  }

  private int builds() throws IOException {
    return Files.readAllLines(home.resolve("builds")).size();
  }

  /** Makes the next change newer than everything, however coarse the file system's clock is. */
  private void ageProject() throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
      }
    }
  }

  private void script(String name, String body) throws IOException {
    Path file = write(home.resolve(name), "#!/bin/sh\n" + body);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
