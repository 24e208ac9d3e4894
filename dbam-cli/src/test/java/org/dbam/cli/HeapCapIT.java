package org.dbam.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.benchmarks.Workloads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A state or a pattern that is too large for one member, where every JVM has the same small heap.
 */
class HeapCapIT {
  private static final String CAP = "-Xmx160m";
  private static final int TRADERS = 260_000;
  private static final int MEMBERS = 4;

  @TempDir Path directory;

  @Test
  @Timeout(600)
  void whatOneMemberRefusesRunsOnFourWithItsCheckpointAndFinalState() throws Exception {
    Path model = Models.write(directory, Workloads.market(TRADERS));
    assertThat(Child.run(capped("sim", model)).failure(3)).contains("out of memory");

    Network network = Network.Loopback.withFreePorts(MEMBERS);
    String addresses =
        IntStream.range(0, MEMBERS).mapToObj(network::address).collect(joining(", "));
    Path file =
        Files.writeString(
            directory.resolve("cluster.yaml"),
            "name: capped\nfailure-timeout: 60s\nmembers: [%s]\n".formatted(addresses));
    List<Child> members = new ArrayList<>();
    try {
      for (int index = 0; index < MEMBERS; index++) {
        ProcessBuilder member = capped("member", "--config", file, "--index", index);
        members.add(
            new Child(member.redirectErrorStream(true).redirectOutput(log(index).toFile())));
      }
      for (int index = 0; index < MEMBERS; index++) {
        Path log = log(index);
        members.get(index).await(() -> Files.readString(log).contains("ready"));
      }
      List<Object> outputs = List.of("--final", "end.big", "--checkpoint", "kept", "--json");
      JsonNode run = Child.run(capped("sim", model, "--cluster", file, outputs)).json();

      assertThat(run.get("reactions").asInt()).isEqualTo(1000);
      assertThat(run.get("members")).hasSize(MEMBERS);
      assertThat(run.get("controls").get("Good").asInt()).isEqualTo(3 * TRADERS);
      assertThat(
              dbam("validate", directory.resolve("end.big"), "--json").json().get("nodes").asInt())
          .isEqualTo(7 * TRADERS);
    } finally {
      members.forEach(Child::close);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  @Timeout(120)
  void aWatchedPatternWithTooManyMatchesIsNamed(int members) throws Exception {
    Path model =
        Models.write(
            directory,
            "ctrl R = 0; atomic ctrl A = 0; big s = R.par(400, A); begin brs init s; rules = []; end");
    Path properties =
        Files.writeString(
            directory.resolve("model.props"),
            "property p = forall new R.(a@A | b@A | c@A | id) : eventually not a@A;");

    Outcome outcome = Child.run(capped("sim", model, "--watch", properties, "--members", members));

    assertThat(outcome.failure(3))
        .contains("unknown     p", "a watched pattern (R, A, A, A) has more than")
        .doesNotContain("internal error");
  }

  private Path log(int member) {
    return directory.resolve("member-" + member + ".log");
  }

  private ProcessBuilder capped(Object... args) {
    ProcessBuilder builder =
        new ProcessBuilder(Outcome.words(Checkout.ROOT.resolve("dbam"), Outcome.words(args)));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", CAP + " -XX:TieredStopAtLevel=1 -Djava.io.tmpdir=.");
    return builder.directory(directory.toFile());
  }
}
