package org.dbam.reaction.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.member.Soloist;
import org.jspecify.annotations.Nullable;

/** One member on the client's own thread. It has nobody to agree with, so it needs no library. */
public final class Solo implements Deployment {
  private final Deque<Delivery> replies = new ArrayDeque<>();
  private final Member member;

  /** One end of the line between the only member, at 0, and its client, at 1. */
  record End(int self, Consumer<Message> other) implements Transport {
    @Override
    public int members() {
      return 1;
    }

    @Override
    public void send(int to, Message message) {
      other.accept(message);
    }

    @Override
    public void flush() {}
  }

  public Solo(Setup setup) {
    member =
        new Member(
            setup,
            new End(0, reply -> replies.add(new Delivery(0, (Reply) reply))),
            null,
            Runnable::run,
            transaction -> {
              throw new IllegalStateException("a reaction spans the only member");
            });
  }

  /** Returns the member's store, which its client may write to since they share a thread. */
  Store store() {
    return member.part().store();
  }

  @Override
  public Transport client() {
    return new End(1, order -> member.receive(1, (Order) order));
  }

  @Override
  public @Nullable Delivery receive() {
    if (replies.isEmpty()) {
      member.work();
    }
    return replies.poll();
  }

  @Override
  public Soloist soloist() {
    return member.soloist();
  }

  @Override
  public void close() {}
}
