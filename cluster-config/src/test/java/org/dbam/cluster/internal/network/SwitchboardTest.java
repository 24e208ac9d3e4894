package org.dbam.cluster.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.cluster.RecordingInbox;
import org.dbam.cluster.RecordingInbox.Delivery;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.remote.Network;
import org.junit.jupiter.api.Test;

class SwitchboardTest {
  private static final int CLIENT = 2;

  private final Switchboard switchboard = new Switchboard();
  private final List<byte[]> inFlight = new ArrayList<>();
  private final List<RecordingInbox> inboxes = RecordingInbox.forMembers(2);
  private Wire wire = (from, to, frame) -> inFlight.add(frame);
  private final Network network = open(inboxes);

  record Note(String text) implements Message {}

  record Unlisted() implements Message {}

  @Test
  void nothingLeavesUntilAFlushAndThenInOneFrame() {
    network.transport(0).send(1, new Note("a"));
    network.transport(0).send(1, new Note("b"));
    assertThat(inFlight).isEmpty();

    network.transport(0).flush();
    network.transport(0).flush();
    assertThat(inFlight).hasSize(1);

    switchboard.receive(inFlight.get(0));
    assertThat(inboxes.get(1).deliveries())
        .containsExactly(new Delivery(0, new Note("a")), new Delivery(0, new Note("b")));
  }

  @Test
  void addressesOnOneMemberBypassTheWire() {
    post(CLIENT, 0, new Note("a"));
    post(0, CLIENT, new Note("b"));
    post(1, 1, new Note("c"));

    assertThat(inFlight).isEmpty();
    assertThat(inboxes).allMatch(inbox -> inbox.deliveries().size() == 1);
  }

  @Test
  void whatIsInFlightAtCloseReachesNobody() {
    post(0, 1, new Note("late"));
    network.close();
    List<RecordingInbox> next = RecordingInbox.forMembers(2);
    open(next);

    switchboard.receive(inFlight.get(0));
    post(1, 1, new Note("later"));

    assertThat(List.of(inboxes.get(1), next.get(1)))
        .allMatch(inbox -> inbox.deliveries().isEmpty() && !inbox.failure.isDone());
  }

  @Test
  void missingFrameFailsTheNetwork() {
    post(0, 1, new Note("a"));
    post(0, 1, new Note("b"));
    switchboard.receive(inFlight.get(1));

    assertEveryInboxFailed("batch 1 arrived in place of batch 0");
  }

  @Test
  void damagedFrameFailsTheNetwork() {
    post(CLIENT, 1, new Note("text"));
    switchboard.receive(Arrays.copyOf(inFlight.get(0), inFlight.get(0).length - 1));

    assertEveryInboxFailed("could not receive messages from the client to member 1");
  }

  @Test
  void frameWithoutEnvelopeFailsTheCluster() {
    switchboard.receive(new byte[3]);

    assertEveryInboxFailed("no envelope");
  }

  @Test
  void messageOutsideTheProtocolFailsTheNetwork() {
    post(0, 1, new Unlisted());

    assertEveryInboxFailed("Unlisted");
  }

  @Test
  void brokenWireFailsTheNetwork() {
    wire =
        (from, to, frame) -> {
          throw new IllegalStateException("connection reset");
        };
    post(1, 0, new Note("a"));

    assertEveryInboxFailed("connection reset");
  }

  private Network open(List<RecordingInbox> listeners) {
    return switchboard.open(
        (from, to, frame) -> wire.send(from, to, frame),
        List.of(Note.class),
        List.copyOf(listeners));
  }

  private void post(int from, int to, Message message) {
    network.transport(from).send(to, message);
    network.transport(from).flush();
  }

  private void assertEveryInboxFailed(String reason) {
    for (RecordingInbox inbox : inboxes) {
      assertThat(inbox.failure.getNow(null)).hasMessageContaining(reason);
      assertThat(inbox.deliveries()).isEmpty();
    }
  }
}
