package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dbam.reaction.Checkpoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code --checkpoint} and {@code --resume}. */
class ResumeTest {
  private static final Path MODEL = Models.WAREHOUSE;

  @TempDir Path directory;
  private Path kept;
  private Path trace;

  @BeforeEach
  void nameFiles() {
    kept = directory.resolve("kept run");
    trace = directory.resolve("run.jsonl");
  }

  @Test
  @Timeout(120)
  void afterKillNineTheRunIsFinishedAtExactlyTheStepsAskedForWithAWholeTrace() throws Exception {
    List<String> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    List<Object> run = List.of("sim", MODEL, "-c", "robots=3", "--trace", trace);
    try (Child child =
        new Child(
            new ProcessBuilder(
                Outcome.words(
                    java, run, "-S", Long.MAX_VALUE, "--checkpoint", kept, "--epoch", 0)))) {
      child.await(() -> stepsKept() > 1000);
      child.signal("KILL");
      assertThat(child.outcome().status()).isEqualTo(137);
    }
    assertThat(trace).doesNotExist();
    long steps = Checkpoint.read(kept).steps() + 2000;

    JsonNode resumed = dbam(run, "-S", steps, "--resume", kept, "--members", 3, "--json").json();

    assertThat(resumed.get("reactions").asLong()).isEqualTo(steps);
    assertThat(resumed.get("members")).hasSize(3);
    assertThat(dbam("replay", MODEL, trace, "--json").json().get("reactions").asLong())
        .isEqualTo(steps);
  }

  @Test
  void aResumedRunKeepsItsConstantsLimitsSeedAndPoliciesUnlessOthersAreGiven() {
    List<Object> choices =
        List.of("-c", "robots=2", "--policy", "Robot=fair", "--seed", 5, "--schedule", "lockstep");
    JsonNode first = dbam("sim", MODEL, choices, "-S", 70, "--checkpoint", kept, "--json").json();

    JsonNode again = dbam("sim", MODEL, "--resume", kept, "--json").json();

    assertThat(List.of("reactions", "seed", "rules", "controls", "processes", "schedule"))
        .allMatch(field -> again.get(field).equals(first.get(field)));
    assertThat(dbam("sim", MODEL, "--resume", kept, "-S", 90).succeeded().out())
        .contains("Ran 90 reactions", "fair for Robot");
  }

  @Test
  void whatCannotBeResumedAsAskedIsRefusedAndTheCheckpointStays() throws IOException {
    dbam("sim", MODEL, "-S", 50, "--seed", 1, "--checkpoint", kept).succeeded();
    byte[] good = Files.readAllBytes(kept.resolve("checkpoint"));
    List<Object> resume = List.of("sim", MODEL, "--resume", kept);

    assertThat(dbam(resume, "-c", "robots=2").failure(2)).contains(kept + ": ", "another model");
    assertThat(dbam(resume, "-S", 49).failure(2)).contains("past that limit already, after 50");
    assertThat(dbam(resume, "--seed", 2).failure(2)).contains("has the seed 1");
    assertThat(dbam(resume, "--trace", trace).failure(2)).contains("would have a gap");
    assertThat(dbam(resume, "--partition", "hash").failure(2)).contains("its agents are []");
    assertThat(dbam(resume, "--final", kept.resolve("checkpoint")).failure(2))
        .contains("would overwrite");
    assertThat(dbam(resume, "--final", kept.resolve("trace.jsonl")).failure(2))
        .contains("would overwrite");
    assertThat(dbam(resume, "--runs", 2).failure(2)).contains("--runs", "--resume");
    assertThat(dbam("sim", MODEL, "--checkpoint", kept).failure(2)).contains("checkpoint already");
    assertThat(dbam("sim", MODEL, "--resume", directory).failure(2))
        .contains("no checkpoint in it");
    assertThat(kept.resolve("checkpoint")).hasBinaryContent(good);

    good[good.length / 3] ^= 1;
    Files.write(kept.resolve("checkpoint"), good);
    assertThat(dbam(resume).failure(2)).contains(kept.resolve("checkpoint") + ": ", "damaged");
  }

  private long stepsKept() {
    return Files.exists(kept.resolve("checkpoint")) ? Checkpoint.read(kept).steps() : 0;
  }
}
