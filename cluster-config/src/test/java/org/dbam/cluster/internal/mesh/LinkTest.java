package org.dbam.cluster.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.dbam.cluster.internal.node.Peer;
import org.dbam.cluster.internal.node.Role;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Two ends of a link, of which the second reads only when a test lets it. */
@Timeout(60)
class LinkTest implements Link.Receiver {
  private static final int LIMIT = 4 * Link.WINDOW;

  private final BlockingQueue<byte[]> unread = new LinkedBlockingQueue<>();
  private final List<byte[]> received = new ArrayList<>();
  private final List<Integer> refused = new ArrayList<>();
  private final Link sender = link(Duration.ofHours(1), unread::add);
  private final Link reader = link(Duration.ofHours(1), beat -> sender.accept(beat, this));

  @Override
  public void receive(Link link, byte[] frame) {
    received.add(frame);
  }

  @Override
  public void refuse(Link link, int bytes) {
    refused.add(bytes);
  }

  @AfterEach
  void close() {
    sender.close();
    reader.close();
  }

  @Test
  void noMoreThanAWindowIsQueuedForAPeerThatDoesNotRead() {
    assertThatThrownBy(() -> sender.send(new byte[LIMIT], () -> false))
        .isInstanceOf(MemberLostException.class);

    assertThat(unread.stream().mapToInt(piece -> piece.length).sum()).isEqualTo(Link.WINDOW);
  }

  @Test
  void aFrameOfSeveralWindowsArrivesWholeAsThePeerReads() throws InterruptedException {
    byte[] frame = random(LIMIT);
    CompletableFuture<Void> sent = CompletableFuture.runAsync(() -> sender.send(frame, () -> true));
    readUntil(1);
    sent.join();

    assertThat(received).containsExactly(frame);
  }

  @Test
  void aFrameOverTheLimitIsRefusedOnceAndTheNextArrives() throws InterruptedException {
    byte[] next = random(Pieces.LONGEST + 1);
    sender.post(new byte[LIMIT + 1], loss -> {});
    sender.post(next, loss -> {});
    readUntil(1);

    assertThat(refused).containsExactly(LIMIT + 1);
    assertThat(received).containsExactly(next);
  }

  @Test
  void aFrameThatWasGivenUpSpoilsNoOther() throws InterruptedException {
    assertThatThrownBy(() -> sender.send(new byte[LIMIT], () -> false))
        .isInstanceOf(MemberLostException.class);
    byte[] next = random(3 * Pieces.LONGEST);
    CompletableFuture<Void> sent = CompletableFuture.runAsync(() -> sender.send(next, () -> true));
    readUntil(1);
    sent.join();

    assertThat(received).containsExactly(next);
  }

  @Test
  void silenceEndsASendersWait() {
    Link deaf = link(Duration.ofMillis(50), piece -> {});

    assertThatThrownBy(() -> deaf.send(new byte[LIMIT], () -> true))
        .isInstanceOf(MemberLostException.class)
        .hasMessage("member 1 does not answer");
  }

  private void readUntil(int frames) throws InterruptedException {
    while (received.size() < frames) {
      reader.accept(unread.take(), this);
    }
  }

  private static Link link(Duration timeout, Consumer<byte[]> socket) {
    return new Link(new Peer(UUID.randomUUID(), Role.member(1)), timeout, LIMIT, socket);
  }

  private static byte[] random(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }
}
