package org.dbam.benchmarks.internal.projection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.benchmarks.Workloads;
import org.dbam.cluster.internal.codec.Codec;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Order;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {
  private static final Message HALT = new Order.Halt();

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void theLedgerCountsTheCodecsBytesAtBothEndsAndKeepsTheClientApart() {
    Codec codec = new Codec(Protocol.of(Member.PROTOCOL));
    long each = codec.encode(List.of(HALT, HALT), 0).length - codec.encode(List.of(HALT), 0).length;
    Ledger ledger = new Ledger(3);
    ledger.enter(0, 1, List.of(HALT, HALT));
    ledger.enter(3, 1, List.of(HALT));
    ledger.enter(2, 2, List.of(HALT));

    assertThat(each).isPositive();
    assertThat(ledger.betweenMembers()).isEqualTo(new Volume(2, 2 * each));
    assertThat(ledger.batches()).isEqualTo(1);
    assertThat(ledger.client()).isEqualTo(new Volume(1, each));
    assertThat(ledger.members()).extracting(Volume::messages).containsExactly(2L, 3L, 0L);
    assertThat(ledger.kinds()).isEqualTo(Map.of("Order.Halt", new Volume(3, 3 * each)));
  }

  @Test
  void aMessageLeavesWithItsFlushAndArrivesBeforeTheNextTicksWork() {
    Ticks ticks = new Ticks(2);
    List<String> events = new ArrayList<>();
    ticks.send(0, 1, HALT, message -> events.add("mail at " + ticks.now()));
    assertThat(ticks.step()).isFalse();

    ticks.work(
        0,
        () -> {
          ticks.work(0, () -> events.add("work at " + ticks.now()));
          ticks.flush(0);
        });

    assertThat(List.of(ticks.step(), ticks.step(), ticks.step()))
        .containsExactly(true, true, false);
    assertThat(events).containsExactly("mail at 2", "work at 2");
  }

  @Test
  void onlyTheStepsAfterTheWarmUpAreCounted() {
    Counts counts = Counts.of(BigLanguage.parse(Workloads.market(40)).model(), 4, 100);

    assertThat(counts.reactions()).isEqualTo(100);
    assertThat(counts.proposed().stream().mapToLong(Long::longValue).sum()).isEqualTo(100);
    assertThat(counts.spanning()).isBetween(50L, 100L);
    assertThat(counts.perShare(50)).isEqualTo(2);
    assertThat(counts.ledger().betweenMembers().bytes()).isGreaterThan(counts.spanning());
    assertThat(counts.ledger().kinds()).doesNotContainKeys("Order.Load", "Order.TakeInventory");
  }

  @Test
  void theOutputIsMarkedAsSimulatedAndIsTheSameEachTime() {
    assertThat(run("market", "--members", "5")).isZero();
    String first = out.toString(UTF_8);
    out.reset();
    run("market", "--members", "5");

    assertThat(out.toString(UTF_8)).isEqualTo(first);
    assertThat(first)
        .startsWith("SIMULATED")
        .contains("Simulated: market", "\n| 2 ", "\n| 4 ", "| Order.Round ")
        .doesNotContain("\n| 8 ", "patrol");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          convoy         | the projection has no load convoy
          --members      | --members takes a number from 2 to 1024, and was given nothing
          --members 1    | --members takes a number from 2 to 1024, and was given 1
          --members many | --members takes a number from 2 to 1024, and was given many
          """)
  void aWrongArgumentIsNamed(String arguments, String message) {
    assertThat(run(arguments.split(" "))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).startsWith("benchmarks/run: " + message);
  }

  private int run(String... arguments) {
    return ProjectionCommand.run(
        List.of(arguments), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }
}
