package org.dbam.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.apache.ignite.internal.IgniteEx;
import org.apache.ignite.marshaller.Marshaller;
import org.dbam.cluster.RecordingInbox.Delivery;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.Network;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IgniteClusterTest {
  private static final int MEMBERS = 8;
  private static IgniteCluster cluster;

  private final List<RecordingInbox> inboxes = RecordingInbox.forMembers(MEMBERS);

  record Count(int value) implements Message {}

  record Bulk(long[] values) implements Message {}

  record Stranger() implements Serializable {}

  @BeforeAll
  static void start() {
    cluster = IgniteCluster.start(MEMBERS);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @Test
  void everyPairHearsEverythingInOrder() throws InterruptedException {
    int count = 1000;
    try (Network network = open(cluster, inboxes)) {
      for (int from = 0; from <= MEMBERS; from++) {
        Transport transport = network.transport(from);
        new Thread(() -> countToEveryone(transport, count)).start();
      }
      for (RecordingInbox inbox : inboxes) {
        List<Delivery> deliveries = inbox.await((MEMBERS + 1) * count);
        for (int from = 0; from <= MEMBERS; from++) {
          int sender = from;
          assertThat(deliveries.stream().filter(d -> d.from() == sender).toList())
              .isEqualTo(counts(sender, count));
        }
      }
    }
  }

  @Test
  void senderRunsFarAheadOfAStalledReceiver() throws InterruptedException {
    // Fewer than would make Ignite reconnect, which does wait for the receiver.
    int count = 10_000;
    CompletableFuture<Void> sent = new CompletableFuture<>();
    List<Inbox> stalling = new ArrayList<>(inboxes);
    stalling.set(2, stalledUntil(sent, inboxes.get(2)));
    try (Network network = open(cluster, stalling)) {
      for (int i = 0; i < count; i++) {
        post(network, 1, 2, new Count(i));
      }
      sent.complete(null);
      assertThat(inboxes.get(2).await(count)).isEqualTo(counts(1, count));
    } finally {
      sent.complete(null);
    }
  }

  @Test
  void bytesAreCountedBetweenMembersAndNotWithinOne() throws InterruptedException {
    // Random numbers do not shrink in the codec, so each takes 8 or 9 bytes.
    Bulk bulk = new Bulk(new SplittableRandom(1).longs(100_000).toArray());
    try (Network network = open(cluster, inboxes)) {
      long before = cluster.bytesSent();
      post(network, 3, 3, bulk);
      post(network, 1, 2, bulk);
      // The count follows the write, so only a later arrival shows that it is complete.
      inboxes.get(2).await(1);
      post(network, 1, 2, new Count(0));
      inboxes.get(2).await(2);

      assertThat(cluster.bytesSent() - before).isBetween(800_000L, 1_000_000L);
    }
  }

  @Test
  void batchOfMegabytesArrivesWhole() throws InterruptedException {
    long[] values = new Random(1).longs(1_000_000).toArray();
    try (Network network = open(cluster, inboxes)) {
      post(network, MEMBERS, 3, new Bulk(values));
      post(network, MEMBERS, 3, new Count(1));
      List<Delivery> deliveries = inboxes.get(3).await(2);

      assertThat(((Bulk) deliveries.get(0).message()).values()).isEqualTo(values);
      assertThat(deliveries.get(1)).isEqualTo(new Delivery(MEMBERS, new Count(1)));
    }
  }

  @Test
  void networksDoNotHearEachOther() throws InterruptedException {
    List<RecordingInbox> others = RecordingInbox.forMembers(MEMBERS);
    try (Network one = open(cluster, inboxes);
        Network other = open(cluster, others)) {
      post(one, 1, 2, new Count(1));
      post(other, 1, 2, new Count(2));
      post(one, 1, 2, new Count(3));

      assertThat(inboxes.get(2).await(2))
          .containsExactly(new Delivery(1, new Count(1)), new Delivery(1, new Count(3)));
      assertThat(others.get(2).await(1)).containsExactly(new Delivery(1, new Count(2)));
    }
  }

  @Test
  void lostMemberFailsItsOwnClusterOnly() throws InterruptedException {
    List<Ignite> before = Ignition.allGrids();
    List<RecordingInbox> doomed = RecordingInbox.forMembers(2);
    try (Network network = open(cluster, inboxes);
        IgniteCluster second = IgniteCluster.start(2)) {
      open(second, doomed);
      Ignite victim =
          Ignition.allGrids().stream()
              .filter(node -> !before.contains(node))
              .filter(node -> node.configuration().getConsistentId().equals("member 1"))
              .findAny()
              .orElseThrow();
      assertThat(victim.cluster().nodes()).hasSize(2);
      victim.close();

      doomed.forEach(inbox -> assertThat(inbox.failure.join()).hasMessage("member 1 was lost"));
      assertThatIllegalStateException()
          .isThrownBy(() -> open(second, doomed))
          .withMessageContaining("member 1 was lost");
      post(network, 0, 1, new Count(1));
      assertThat(inboxes.get(1).await(1)).hasSize(1);
    }
    assertThat(Ignition.allGrids()).hasSameSizeAs(before);
  }

  @Test
  void peersLearnNothingOfTheEnvironment() {
    assertThat(Ignition.allGrids().get(0).cluster().forRemotes().node().attributes())
        .doesNotContainKeys("PATH", "user.home", "java.class.path")
        .containsEntry("org.apache.ignite.jvm.args", "")
        .containsEntry("org.apache.ignite.update.notifier.enabled", false);
  }

  @Test
  void discoveryDeserialisesOnlyListedClasses() throws Exception {
    IgniteEx node = (IgniteEx) Ignition.allGrids().get(0);
    Marshaller marshaller = node.context().marshallerContext().jdkMarshaller();
    byte[] bytes = marshaller.marshal(new Stranger());

    assertThatThrownBy(() -> marshaller.unmarshal(bytes, getClass().getClassLoader()))
        .hasStackTraceContaining("is disallowed");
  }

  @Test
  void refusesWrongCounts() {
    assertThatIllegalArgumentException().isThrownBy(() -> IgniteCluster.start(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> open(cluster, RecordingInbox.forMembers(2)))
        .withMessage("8 members and the client need 9 inboxes, not 3");
  }

  private static Network open(IgniteCluster cluster, List<? extends Inbox> inboxes) {
    return cluster.fabric().open(List.of(Count.class, Bulk.class), List.copyOf(inboxes));
  }

  private static void post(Network network, int from, int to, Message message) {
    network.transport(from).send(to, message);
    network.transport(from).flush();
  }

  private static void countToEveryone(Transport transport, int count) {
    Random random = new Random(transport.self());
    for (int i = 0; i < count; i++) {
      for (int to = 0; to <= transport.members(); to++) {
        transport.send(to, new Count(i));
      }
      if (random.nextInt(10) == 0) {
        transport.flush();
      }
    }
    transport.flush();
  }

  private static List<Delivery> counts(int from, int count) {
    return IntStream.range(0, count).mapToObj(i -> new Delivery(from, new Count(i))).toList();
  }

  private static Inbox stalledUntil(CompletableFuture<Void> release, Inbox inbox) {
    return new Inbox() {
      @Override
      public void deliver(int from, List<Message> messages) {
        release.join();
        inbox.deliver(from, messages);
      }

      @Override
      public void fail(Throwable cause) {
        inbox.fail(cause);
      }
    };
  }
}
