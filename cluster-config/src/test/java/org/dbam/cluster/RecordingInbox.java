package org.dbam.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.remote.Inbox;

/** An inbox that keeps what it gets, in order of arrival. */
public final class RecordingInbox implements Inbox {
  public record Delivery(int from, Message message) {}

  public final CompletableFuture<Throwable> failure = new CompletableFuture<>();
  private final List<Delivery> deliveries = new ArrayList<>();

  /** Returns an inbox for each member and one for the client. */
  public static List<RecordingInbox> forMembers(int members) {
    return Stream.generate(RecordingInbox::new).limit(members + 1).toList();
  }

  @Override
  public synchronized void deliver(int from, List<Message> messages) {
    messages.forEach(message -> deliveries.add(new Delivery(from, message)));
    notifyAll();
  }

  @Override
  public synchronized void fail(Throwable cause) {
    failure.complete(cause);
    notifyAll();
  }

  public synchronized List<Delivery> deliveries() {
    return List.copyOf(deliveries);
  }

  /** Returns the deliveries once there are at least so many. */
  public synchronized List<Delivery> await(int count) throws InterruptedException {
    while (deliveries.size() < count) {
      if (failure.isDone()) {
        throw new AssertionError("the network failed", failure.join());
      }
      wait();
    }
    return deliveries();
  }
}
