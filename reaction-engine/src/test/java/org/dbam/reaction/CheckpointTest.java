package org.dbam.reaction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.reaction.internal.checkpoint.CheckpointFile;
import org.dbam.reaction.internal.checkpoint.Disk;
import org.dbam.reaction.internal.checkpoint.Keeper;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeping a run on disk, and going on with it. */
class CheckpointTest {
  /** A model with something of everything that a page can hold. */
  private static final Path MODEL = Path.of("src/test/resources/checkpoints/farm.big");

  private static final Model FARM = BigLanguage.read(MODEL).model();
  private static final TraceHeader HEADER = new TraceHeader(9, 1, "subjects:Hen", Map.of());

  @TempDir Path directory;

  @Test
  void aResumedRunHasTheStateMemoriesAndCountsOfTheOneThatWasKept() {
    Summary before;
    List<Node> nodes;
    Bigraph state;
    Map<?, ?> memories;
    try (Machine machine = kept().start()) {
      before = machine.run(300);
      nodes = machine.nodes();
      state = machine.state();
      memories = machine.memories();
    }
    Checkpoint checkpoint = Checkpoint.read(directory);
    assertThat(checkpoint.steps()).isEqualTo(300);
    assertThat(checkpoint.notes()).isEqualTo(Map.of("note", "é"));
    try (Machine machine = Machine.builder(FARM).resume(checkpoint).start()) {
      assertThat(machine.summary())
          .usingRecursiveComparison()
          .ignoringFields("seconds")
          .isEqualTo(before);
      assertThat(machine.partition()).isEqualTo("subjects:Hen");
      assertThat(machine.nodes()).isEqualTo(nodes);
      assertThat(machine.state()).isEqualTo(state);
      assertThat(machine.memories()).isNotEmpty().isEqualTo(memories);
    }
  }

  @Test
  void anEpochThatLastsForEverStillEndsWithItsRun() {
    try (Machine machine = kept().epoch(ChronoUnit.FOREVER.getDuration()).start()) {
      machine.run(50);
    }
    assertThat(Checkpoint.read(directory).steps()).isEqualTo(50);
  }

  @Test
  void keepingARunDoesNotChangeIt() {
    List<Reaction> plain = new ArrayList<>();
    List<Reaction> heard = new ArrayList<>();
    try (Machine one = builder().onReaction(plain::add).start();
        Machine other = kept().epoch(Duration.ZERO).onReaction(heard::add).start()) {
      one.run(200);
      other.run(200);
    }
    assertThat(heard).isEqualTo(plain);
  }

  @Test
  void aTraceThatIsResumedTwiceAfterCrashesHasNoGapAndNoRepeat(@TempDir Path other)
      throws Exception {
    keep(100);
    Files.writeString(directory.resolve("trace.jsonl"), "{\"step\":10", APPEND);
    Files.writeString(directory.resolve("checkpoint.draft"), "half of one");
    resume(directory, 50, directory);
    Files.writeString(directory.resolve("trace.jsonl"), "{\"st", APPEND);
    resume(directory, 50, other);
    assertThat(resume(other, 25, other).reactions()).isEqualTo(225);
    assertThat(Checkpoint.read(directory).steps()).isEqualTo(150);
  }

  @Test
  void aStochasticRunGoesOnFromItsTime() {
    Model decay =
        BigLanguage.parse(
                "atomic ctrl A = 0; atomic ctrl B = 0; react r = A -[1.0]-> B;"
                    + " big s = par(10000, A); begin sbrs init s; rules = [{r}]; end")
            .model();
    try (Machine machine = Machine.builder(decay).checkpoint(directory).start()) {
      machine.run(Long.MAX_VALUE, 0.5);
    }
    try (Machine machine = Machine.builder(decay).resume(Checkpoint.read(directory)).start()) {
      Summary summary = machine.run(Long.MAX_VALUE, 1);
      assertThat(summary.time()).isEqualTo(1);
      assertThat(summary.reactions()).isBetween(6321L - 200, 6321L + 200);
    }
  }

  @Test
  void aChangeToAnyByteOrACutAnywhereIsRefusedByNameAndLeftAsItIs() throws IOException {
    keep(3);
    for (String name : List.of("checkpoint", "trace.jsonl")) {
      Path file = directory.resolve(name);
      byte[] good = Files.readAllBytes(file);
      for (int at = 0; at < good.length; at++) {
        byte[] flipped = good.clone();
        flipped[at] ^= 0x10;
        for (byte[] bad : List.of(flipped, Arrays.copyOf(good, at))) {
          Files.write(file, bad);
          assertThatThrownBy(() -> Checkpoint.read(directory))
              .isInstanceOf(CheckpointException.class)
              .hasMessageStartingWith(file + ": this checkpoint ");
          assertThat(Files.readAllBytes(file)).isEqualTo(bad);
        }
      }
      Files.write(file, good);
    }
  }

  @Test
  void oneOfAnotherModelOrWithOtherAgentsIsRefused() throws IOException {
    keep(3);
    Checkpoint checkpoint = Checkpoint.read(directory);
    String text = Files.readString(MODEL);
    for (String other :
        List.of(
            text.replace("par(4,", "par(5,"),
            text.replace("n + 1", "n + 2"),
            text.replace("--> 1;", "--> Hen.1;"))) {
      assertThat(other).isNotEqualTo(text);
      assertThatThrownBy(() -> Machine.builder(BigLanguage.parse(other).model()).resume(checkpoint))
          .hasMessage(
              directory
                  + ": this checkpoint is of another model, or of this one with other constants");
    }
    Machine.builder(BigLanguage.parse("# A comment.\n" + text).model()).resume(checkpoint);
    assertThatThrownBy(() -> Machine.builder(FARM).resume(checkpoint).partition("hash").start())
        .hasMessageContaining(
            "its agents are [Hen], and those of the partition hash would be [Hen, Egg,");
  }

  @Test
  void aPolicyThatWasGivenAsAnInstanceHasToBeGivenAgain() {
    try (Machine machine =
        builder().policy(new ExecutionPolicy() {}).checkpoint(directory).start()) {
      machine.run(1);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Machine.builder(FARM).resume(Checkpoint.read(directory)).start())
        .withMessageContaining("give it again");
  }

  @Test
  void aDirectoryServesOneRun() {
    try (Machine machine = kept().start()) {
      machine.run(1);
      assertThatThrownBy(() -> kept().start()).hasMessageContaining("it has a checkpoint already");
      try (Machine rival = Machine.builder(FARM).resume(Checkpoint.read(directory)).start()) {
        assertThatThrownBy(() -> rival.run(1)).hasMessageContaining("another run is using it");
      }
    }
  }

  @Test
  void aFullDiskLeavesTheLastGoodCheckpoint() throws IOException {
    Path full = Path.of("/dev/full");
    Assumptions.assumeTrue(Files.isWritable(full), "skipped for lack of /dev/full");
    keep(10);
    byte[] good = Files.readAllBytes(directory.resolve("checkpoint"));
    CheckpointFile last = CheckpointFile.open(directory);
    Disk disk =
        (file, options) ->
            FileChannel.open(file.endsWith("checkpoint.draft") ? full : file, options);

    try (Keeper keeper = Keeper.open(disk, directory, last.index().title(), null, last);
        Keeper.Draft draft = keeper.draft()) {
      assertThatThrownBy(() -> draft.commit(last.index().epoch(), List.of()))
          .isInstanceOf(MachineException.class)
          .hasMessageContaining(directory + ": No space left on device. The last one is intact");
    }
    assertThat(directory.resolve("checkpoint")).hasBinaryContent(good);
    assertThat(Checkpoint.read(directory).steps()).isEqualTo(10);
  }

  @Test
  void aCheckpointOfFormatVersion1StillOpens() throws Exception {
    try (Stream<Path> files = Files.list(MODEL.resolveSibling("version-1"))) {
      for (Path file : files.toList()) {
        Files.copy(file, directory.resolve(file.getFileName()));
      }
    }
    assertThat(resume(directory, 20, directory).reactions()).isEqualTo(60);
  }

  private static Machine.Builder builder() {
    return Machine.builder(FARM).seed(9).policy("Hen", "fair");
  }

  private Machine.Builder kept() {
    return builder().checkpoint(directory, Map.of("note", "é"), HEADER);
  }

  private void keep(int steps) {
    try (Machine machine = kept().start()) {
      machine.run(steps);
    }
  }

  /** Goes on with a run, and checks that its whole trace replays to its state. */
  private static Summary resume(Path from, int steps, Path to) throws Exception {
    Checkpoint checkpoint = Checkpoint.read(from);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TraceWriter writer = checkpoint.continueTrace(bytes);
    Machine.Builder builder = Machine.builder(FARM).resume(checkpoint).checkpoint(to);
    builder.onReaction(
        reaction -> {
          try {
            writer.write(reaction);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    try (Machine machine = builder.start()) {
      Summary summary = machine.run(steps);
      writer.flush();
      Replay replay = new Replay(FARM);
      long played =
          TraceReader.open("trace", new ByteArrayInputStream(bytes.toByteArray()))
              .play(FARM, replay::apply);
      assertThat(played).isEqualTo(summary.reactions() + summary.instantaneous());
      assertThat(replay.state()).isEqualTo(machine.state());
      assertThat(to.resolve("trace.jsonl")).hasContent(bytes.toString(UTF_8));
      return summary;
    }
  }
}
