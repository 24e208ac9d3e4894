package org.dbam.reaction.internal.run;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.run.Deployment.Delivery;
import org.jspecify.annotations.Nullable;

/** The client's inbox, which holds at most the answers to one order. */
final class Replies implements Inbox {
  private static final long POLL_MILLIS = 20;

  private final BlockingQueue<Delivery> replies = new LinkedBlockingQueue<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  /** Implements {@link Deployment#receive}, and throws on the client's thread what has failed. */
  @Nullable Delivery receive() {
    Throwable cause = failure.get();
    if (cause instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    if (cause instanceof MemberLostException lost) {
      throw lost;
    }
    if (cause instanceof MachineException diagnosed) {
      throw diagnosed;
    }
    if (cause != null) {
      throw new MachineException("a member failed: " + cause, cause);
    }
    try {
      return replies.poll(POLL_MILLIS, MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MachineException("the thread that runs the machine was interrupted", e);
    }
  }

  @Override
  public void deliver(int from, List<Message> messages) {
    messages.forEach(message -> replies.add(new Delivery(from, (Reply) message)));
  }

  @Override
  public void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
  }
}
