package org.dbam.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.remote.Fabric;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.Network;

/** Members that hand their messages straight to one another's inboxes. */
record MemoryFabric(int members) implements Fabric {
  @Override
  public Network open(List<Class<? extends Message>> protocol, List<Inbox> inboxes) {
    return new Channels(inboxes);
  }

  /** The network of one machine. */
  private static final class Channels implements Network {
    private final List<Inbox> inboxes;
    private final List<Transport> transports = new ArrayList<>();
    private volatile boolean closed;

    Channels(List<Inbox> inboxes) {
      this.inboxes = List.copyOf(inboxes);
      for (int address = 0; address < inboxes.size(); address++) {
        transports.add(new Outbox(address));
      }
    }

    @Override
    public Transport transport(int address) {
      return transports.get(address);
    }

    @Override
    public void close() {
      closed = true;
    }

    /** What one address has queued. */
    private final class Outbox implements Transport {
      private final int self;
      private final Map<Integer, List<Message>> batches = new HashMap<>();

      Outbox(int self) {
        this.self = self;
      }

      @Override
      public int self() {
        return self;
      }

      @Override
      public int members() {
        return inboxes.size() - 1;
      }

      @Override
      public void send(int to, Message message) {
        batches.computeIfAbsent(to, unused -> new ArrayList<>()).add(message);
      }

      @Override
      public void flush() {
        if (!closed) {
          batches.forEach((to, batch) -> inboxes.get(to).deliver(self, batch));
        }
        batches.clear();
      }
    }
  }
}
