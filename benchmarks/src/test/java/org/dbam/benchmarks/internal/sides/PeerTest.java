package org.dbam.benchmarks.internal.sides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script that prints what BigraphER would stands in for it. */
class PeerTest {
  private static final Effort EFFORT = new Effort(0, 0, 0.5, 1);
  private static final String CAPPED = "Maximum number of states reached.";

  /** Its levels end at 2, 3 and 3 states, with 1, 3 and 4 transitions. */
  private static final Workload MARKET = Workload.Kind.MARKET.of(1);

  @TempDir Path directory;

  @Test
  void aRateIsItsOwnCountOverItsOwnTimeAndTheNextRunFillsAReading() throws IOException {
    Probe probe = peer(report("", 0.5, 3, 2)).simulation(Workload.Kind.PATROL.of(4)).open(EFFORT);

    assertThat(probe.read().value()).isEqualTo(4);
    assertThat(arguments()).startsWith("sim --no-colors --seed 1 -S 0 ");
    probe.read();
    assertThat(arguments()).startsWith("sim --no-colors --seed 2 -S 7 ");
  }

  @Test
  void aStochasticModelIsLimitedByTime() throws IOException {
    Probe probe = peer(report("", 0.5, 3, 2)).simulation(Workload.Kind.CROWD.of(30)).open(EFFORT);
    probe.read();
    probe.read();

    assertThat(arguments()).matches("sim --no-colors --seed 2 -T \\d+\\.\\d*[1-9]\\d* .*");
  }

  @Test
  void aWholeSpaceMustBeTheSame() throws IOException {
    assertThat(explore(report("", 2, 3, 4))).isEqualTo(new Reading(2, "BigraphER built the same"));
    assertThatThrownBy(() -> explore(report("", 2, 3, 5)))
        .hasMessageEndingWith(
            "built 3 states and 5 transitions, which are not D-BAM's 3 states and 4 transitions");
    assertThatThrownBy(() -> explore(report("", 2, 2, 1))).isInstanceOf(MeasurementException.class);
  }

  @Test
  void aCappedSpaceMustBeTheBeginningOfTheSame() throws IOException {
    assertThat(explore(report(CAPPED, 1, 3, 2)))
        .isEqualTo(new Reading(2, "BigraphER built 3 states and 2 transitions with -M 4"));
    assertThatThrownBy(() -> explore(report(CAPPED, 1, 2, 4))).hasMessageContaining("do not begin");
    assertThatThrownBy(() -> explore(report(CAPPED, 1, 5, 4))).hasMessageContaining("do not begin");
  }

  @Test
  void aWholeJobIsCheckedToo() throws IOException {
    assertThat(peer(report("", 2, 3, 4)).job(MARKET).open(EFFORT).read().remark())
        .isEqualTo("both built 3 states and 4 transitions");
    assertThatThrownBy(peer(report("", 2, 2, 1)).job(MARKET).open(EFFORT)::read)
        .hasMessageContaining("are not D-BAM's");
  }

  @Test
  void aPeerThatFailsIsQuoted() {
    assertThatThrownBy(() -> explore("echo 'Error: unknown token' >&2; exit 3"))
        .hasMessage(directory.resolve("a peer") + " ended with status 3: Error: unknown token");
  }

  @Test
  void anotherProgramIsNotTakenForThePeer() {
    assertThatThrownBy(() -> explore("echo hello"))
        .hasMessageEndingWith("did not print its \"States\": hello");
  }

  @Test
  void aRunWithoutAReactionHasNoRate() throws IOException {
    assertThatThrownBy(peer(report("", 0.1, 1, 0)).simulation(MARKET).open(EFFORT)::read)
        .hasMessageEndingWith("did nothing that can be measured");
  }

  private Reading explore(String script) throws IOException {
    return peer(script).exploration(MARKET).open(EFFORT).read();
  }

  private static String report(String ending, double seconds, int states, int transitions) {
    return "printf '%s\\nBuild time: %s\\nStates: %s\\nTransitions: %s\\n'"
        .formatted(ending, seconds, states, transitions);
  }

  private Peer peer(String script) throws IOException {
    Path program = directory.resolve("a peer");
    Files.writeString(program, "#!/bin/sh\necho \"$@\" >\"$0.arguments\"\n" + script + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return new Peer(program);
  }

  private String arguments() throws IOException {
    return Files.readString(directory.resolve("a peer.arguments")).strip();
  }
}
