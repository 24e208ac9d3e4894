package org.dbam.reaction.internal.run;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.dbam.partitioning.Message;
import org.dbam.partitioning.Transport;
import org.dbam.reaction.Cluster;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.MemberThread;
import org.jspecify.annotations.Nullable;

/** Members that each have a thread and a coordinator, and talk through a cluster's network. */
public final class Clustered implements Deployment, Cluster.Inbox {
  private static final long POLL_MILLIS = 20;

  private final BlockingQueue<Delivery> replies = new LinkedBlockingQueue<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final List<MemberThread> threads = new ArrayList<>();
  private final Cluster.Network network;

  public Clustered(Setup setup, Cluster cluster) {
    for (int member = 0; member < cluster.members(); member++) {
      threads.add(new MemberThread(this::fail));
    }
    List<Cluster.Inbox> inboxes = new ArrayList<>(threads);
    inboxes.add(this);
    network = cluster.open(Member.PROTOCOL, inboxes);
    for (int member = 0; member < cluster.members(); member++) {
      threads.get(member).start(setup, network.transport(member), null);
    }
  }

  @Override
  public Transport client() {
    return network.transport(threads.size());
  }

  @Override
  public @Nullable Delivery receive() {
    Throwable cause = failure.get();
    if (cause instanceof OutOfMemoryError exhausted) {
      throw exhausted;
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

  @Override
  public void close() {
    threads.forEach(MemberThread::stop);
    try {
      for (MemberThread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      network.close();
    }
  }
}
