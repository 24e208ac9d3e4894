package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;
import static org.dbam.cli.Outcome.dbamOnTerminal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs devices, links and POSIX permissions")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutputFilesTest {
  /** A fault that was found only after this run would never be reported. */
  private static final List<Object> ENDLESS =
      List.of("sim", Models.WAREHOUSE, "-S", Long.MAX_VALUE);

  @TempDir Path directory;
  private Path model;
  private Path file;

  @BeforeEach
  void writeModel() throws IOException {
    model = Models.write(directory, Models.COUNTER);
    file = directory.resolve("file");
  }

  @Test
  void aPathThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
    Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    Path tooLong = directory.resolve("x".repeat(300));

    for (Path bad : List.of(directory, file.resolve("x"), model.resolve("x"), loop, tooLong)) {
      assertThat(dbam(ENDLESS, "--trace", file, "--final", bad).failure(2))
          .startsWith("--final " + bad + ": this file cannot be written: ");
    }
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("model.big", "loop");
  }

  @Test
  void onlySomeoneAtATerminalIsToldWhichFilesWereWritten() {
    Path states = directory.resolve("states");
    List<Object> command = List.of("full", model, "-p", file, "-l", "/dev/null", "-s", states);

    assertThat(dbamOnTerminal(command).succeeded().err())
        .endsWith("Wrote " + file + ", 4 files in " + states + ".\n");
    assertThat(dbamOnTerminal(command, "--quiet").succeeded().err()).isEmpty();
    assertThat(dbamOnTerminal("full", model).succeeded().err()).doesNotContain("Wrote");
    assertThat(dbam(command).succeeded().err()).isEmpty();
  }

  @Test
  void theModelIsNotOverwrittenUnderAnyName() throws IOException {
    Path symbolic = Files.createSymbolicLink(directory.resolve("symbolic"), model);
    Path hard = Files.createLink(directory.resolve("hard"), model);

    for (Path alias : List.of(model, symbolic, hard)) {
      assertThat(dbam("sim", model, "--final", alias).failure(2)).contains("overwrite the input");
    }
    assertThat(model).hasContent(Models.COUNTER);
  }

  @Test
  void twoOutputsShareNothingButTheNullDevice() {
    assertThat(dbam(ENDLESS, "--trace", file, "--final", directory.resolve("./file")).failure(2))
        .contains("the same file as --trace");
    assertThat(dbam(ENDLESS, "--trace", "-", "--final", "/dev/stdout").failure(2))
        .contains("the same file as --trace");
    dbam("sim", model, "--trace", "/dev/null", "--final", "/dev/null").succeeded();
  }

  @Test
  void aSymbolicLinkStaysAndItsTargetIsWritten() throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link"), file.getFileName());

    dbam("sim", model, "--final", link).succeeded();

    assertThat(link).isSymbolicLink();
    assertThat(file).content().contains("At(3)");
  }

  @Test
  void aNewFileHasTheUsualPermissionsAndAReplacedOneKeepsItsOwn() throws IOException {
    dbam("sim", model, "--final", file).succeeded();
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(Files.getPosixFilePermissions(model));

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    dbam("sim", model, "--final", file).succeeded();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void anOutputOnStandardOutputHasItToItself() {
    Outcome outcome = dbam("sim", model, "--trace", "/dev/stdout").succeeded();

    assertThat(outcome.out().lines().map(Outcome::parse)).hasSize(4);
    assertThat(outcome.err()).startsWith("Deadlock");
    assertThat(dbam(ENDLESS, "--trace", "/dev/stdout", "--json").failure(2)).contains("--json");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs /proc, to find a descriptor")
  void aDescriptorIsAppendedToOnlyIfItIsOpenForWriting() throws IOException {
    Files.writeString(file, "old");

    try (InputStream reading = Files.newInputStream(file)) {
      assertThat(dbam("sim", model, "--trace", descriptorOf(file)).failure(2))
          .contains("not open for writing");
      assertThat(reading).hasContent("old");
    }
    try (OutputStream writing = Files.newOutputStream(file)) {
      writing.write('#');
      dbam("sim", model, "--trace", descriptorOf(file)).succeeded();
    }
    assertThat(file).content().startsWith("#{").hasLineCount(4);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs /dev/full")
  void aFullDiskEndsTheRunAndLeavesOldFilesAsTheyWere() throws IOException {
    Files.writeString(file, "old");

    assertThat(dbam(ENDLESS, "--trace", "/dev/full", "--final", file).failure(3))
        .startsWith("--trace /dev/full: this file cannot be written: ");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("model.big", "file");
  }

  private static File descriptorOf(Path open) throws IOException {
    for (File descriptor : new File("/dev/fd").listFiles()) {
      if (descriptor.getCanonicalFile().equals(open.toFile().getCanonicalFile())) {
        return descriptor;
      }
    }
    throw new AssertionError(open + " is not open");
  }
}
