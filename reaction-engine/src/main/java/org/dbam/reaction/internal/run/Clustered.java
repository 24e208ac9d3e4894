package org.dbam.reaction.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.Fabric;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.MemberThread;
import org.dbam.reaction.internal.remote.Network;
import org.jspecify.annotations.Nullable;

/** Members that each have a thread and a coordinator, and talk through a cluster's network. */
public final class Clustered implements Deployment {
  private final Replies replies = new Replies();

  private final List<MemberThread> threads = new ArrayList<>();
  private final Network network;

  public Clustered(Setup setup, Fabric fabric) {
    for (int member = 0; member < fabric.members(); member++) {
      threads.add(new MemberThread(replies::fail));
    }
    List<Inbox> inboxes = new ArrayList<>(threads);
    inboxes.add(replies);
    network = fabric.open(Member.PROTOCOL, inboxes);
    for (int member = 0; member < fabric.members(); member++) {
      threads.get(member).start(setup, network.transport(member), null);
    }
  }

  @Override
  public Transport client() {
    return network.transport(threads.size());
  }

  @Override
  public @Nullable Delivery receive() {
    return replies.receive();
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
