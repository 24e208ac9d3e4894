package org.dbam.reaction.internal.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.Vault;
import org.dbam.reaction.internal.run.Deployment;
import org.dbam.reaction.internal.xa.Transaction;
import org.jspecify.annotations.Nullable;

/** Real members, all on the client's thread, which advance while the client waits for a reply. */
public final class Simulator implements Deployment {
  private final Timing timing;
  private final List<Member> members = new ArrayList<>();
  private final boolean[] awake;
  private final Deque<Delivery> replies = new ArrayDeque<>();

  /** Makes so many members, which store their epochs in a vault if there is one. */
  public Simulator(Setup setup, int size, Timing timing, @Nullable Vault vault) {
    this.timing = timing;
    awake = new boolean[size];
    for (int member = 0; member < size; member++) {
      int self = member;
      members.add(
          new Member(
              setup,
              new End(self),
              vault,
              task -> timing.execute(self, () -> wake(self, task)),
              Simulator::decide));
    }
  }

  /** Returns the members, in order. */
  public List<Member> members() {
    return members;
  }

  @Override
  public Transport client() {
    return new End(awake.length);
  }

  @Override
  public @Nullable Delivery receive() {
    if (replies.isEmpty() && !timing.step()) {
      throw new AssertionError("the client waits, and nothing is left to happen");
    }
    return replies.poll();
  }

  @Override
  public void close() {}

  private void wake(int member, Runnable cause) {
    cause.run();
    if (!awake[member]) {
      awake[member] = true;
      timing.work(member, () -> work(member));
    }
  }

  private void work(int member) {
    awake[member] = false;
    if (members.get(member).work()) {
      wake(member, () -> {});
    }
  }

  /** Two-phase commit without a thread of its own. */
  @SuppressWarnings("FutureReturnValueIgnored") // A fault here leaves the client waiting, above.
  private static void decide(Transaction transaction) {
    List<CompletableFuture<Boolean>> votes =
        Arrays.stream(transaction.members()).mapToObj(transaction::prepare).toList();
    CompletableFuture.allOf(votes.toArray(CompletableFuture<?>[]::new))
        .thenRun(
            () -> {
              boolean unanimous = votes.stream().allMatch(CompletableFuture::join);
              Arrays.stream(transaction.members())
                  .forEach(unanimous ? transaction::commit : transaction::rollback);
              transaction.finish();
            });
  }

  private final class End implements Transport {
    private final int self;

    End(int self) {
      this.self = self;
    }

    @Override
    public int self() {
      return self;
    }

    @Override
    public int members() {
      return awake.length;
    }

    @Override
    public void send(int to, Message message) {
      timing.send(self, to, message, arrived -> deliver(to, arrived));
    }

    @Override
    public void flush() {
      timing.flush(self);
    }

    private void deliver(int to, Message message) {
      if (to == members()) {
        replies.add(new Delivery(self, (Reply) message));
      } else {
        wake(to, () -> members.get(to).receive(self, message));
      }
    }
  }
}
