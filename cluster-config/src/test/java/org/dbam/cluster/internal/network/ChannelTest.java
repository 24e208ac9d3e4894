package org.dbam.cluster.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.cluster.RecordingInbox;
import org.dbam.cluster.RecordingInbox.Delivery;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.cluster.internal.network.Channel.Place;
import org.dbam.partitioning.internal.transport.Message;
import org.junit.jupiter.api.Test;

class ChannelTest {
  private static final int LIMIT = 100;

  private final List<byte[]> inFlight = new ArrayList<>();
  private final RecordingInbox inbox = new RecordingInbox();
  private final Channel sender = channel(7, 0, new RecordingInbox());

  record Note(String text) implements Message {}

  @Test
  void aLargeBatchGoesInOrderInFramesWithinTheLimit() {
    List<Message> notes =
        IntStream.range(0, 200).<Message>mapToObj(i -> new Note("n" + i)).toList();
    post(notes);
    Channel receiver = channel(7, 1, inbox);
    inFlight.forEach(frame -> receiver.receive(0, frame));

    assertThat(inFlight).hasSizeGreaterThan(1).allMatch(frame -> frame.length <= LIMIT);
    assertThat(inbox.deliveries()).extracting(Delivery::message).isEqualTo(notes);
  }

  @Test
  void theNextDeploymentHearsNothingOfTheLast() {
    post(List.of(new Note("late")));
    channel(8, 1, inbox).receive(0, inFlight.get(0));

    assertThat(inbox.deliveries()).isEmpty();
    assertThat(inbox.failure).isNotDone();
  }

  @Test
  void aFrameThatNamesAnotherSenderFailsTheChannel() {
    post(List.of(new Note("a")));
    channel(7, 1, inbox).receive(2, inFlight.get(0));

    assertThat(inbox.deliveries()).isEmpty();
    assertThat(inbox.failure.getNow(null)).hasMessageContaining("a frame from 2 is marked");
  }

  private void post(List<Message> messages) {
    messages.forEach(message -> sender.transport().send(1, message));
    sender.transport().flush();
  }

  private Channel channel(int network, int self, RecordingInbox listener) {
    Protocol protocol = Protocol.of(List.of(Note.class));
    Wire wire = (from, to, frame) -> inFlight.add(frame);
    return new Channel(new Place(network, self, 2), protocol, LIMIT, wire, listener);
  }
}
