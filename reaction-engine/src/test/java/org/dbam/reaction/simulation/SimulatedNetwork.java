package org.dbam.reaction.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.dbam.partitioning.Message;
import org.dbam.partitioning.Transport;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.run.Deployment;
import org.dbam.reaction.internal.xa.Transaction;

/**
 * Many members on one thread. A seed decides which channel delivers next and which member works
 * next, and makes some channels a hundred times as slow as others. Each channel stays in order.
 */
final class SimulatedNetwork implements Deployment {
  private final SplittableRandom random;
  private final UnaryOperator<Message> tamper;
  private final List<Member> members = new ArrayList<>();
  private final Lane[][] channels;
  private final Lane[] threads;
  private final Lane[] workers;
  private final List<Lane> busy = new ArrayList<>();
  private final Deque<Delivery> replies = new ArrayDeque<>();

  /** Events that happen in order, at a speed of their own. */
  private final class Lane {
    final Deque<Runnable> events = new ArrayDeque<>();
    final double speed = Math.pow(10, -random.nextInt(3));

    void add(Runnable event) {
      if (events.isEmpty()) {
        busy.add(this);
      }
      events.add(event);
    }
  }

  /** Makes a network that passes every message through a function, to test the tests. */
  SimulatedNetwork(Setup setup, int size, long seed, UnaryOperator<Message> tamper) {
    this.tamper = tamper;
    random = new SplittableRandom(seed);
    channels = new Lane[size + 1][];
    Arrays.setAll(channels, from -> lanes(size + 1));
    threads = lanes(size);
    workers = lanes(size);
    for (int member = 0; member < size; member++) {
      int self = member;
      members.add(
          new Member(
              setup,
              new End(self),
              null,
              task -> threads[self].add(() -> wake(self, task)),
              SimulatedNetwork::decide));
    }
  }

  List<Member> members() {
    return members;
  }

  @Override
  public Transport client() {
    return new End(workers.length);
  }

  @Override
  public Delivery receive() {
    if (replies.isEmpty()) {
      step();
    }
    return replies.poll();
  }

  @Override
  public void close() {}

  private Lane[] lanes(int count) {
    Lane[] lanes = new Lane[count];
    Arrays.setAll(lanes, unused -> new Lane());
    return lanes;
  }

  private void step() {
    if (busy.isEmpty()) {
      throw new AssertionError("the client waits, and nothing is left to happen");
    }
    double total = 0;
    for (Lane lane : busy) {
      total += lane.speed;
    }
    int index = busy.size() - 1;
    for (double rest = random.nextDouble(total);
        index > 0 && rest >= busy.get(index).speed;
        index--) {
      rest -= busy.get(index).speed;
    }
    Lane lane = busy.get(index);
    Runnable event = lane.events.remove();
    if (lane.events.isEmpty()) {
      busy.remove(index);
    }
    event.run();
  }

  private void wake(int member, Runnable cause) {
    cause.run();
    if (workers[member].events.isEmpty()) {
      workers[member].add(
          () -> {
            if (members.get(member).work()) {
              wake(member, () -> {});
            }
          });
    }
  }

  /** Two-phase commit without a thread of its own. */
  private static void decide(Transaction transaction) {
    List<CompletableFuture<Boolean>> votes =
        Arrays.stream(transaction.members()).mapToObj(transaction::prepare).toList();
    CompletableFuture.allOf(votes.toArray(CompletableFuture[]::new))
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
      return workers.length;
    }

    @Override
    public void send(int to, Message message) {
      Message sent = tamper.apply(message);
      channels[self][to].add(
          to == members()
              ? () -> replies.add(new Delivery(self, (Reply) sent))
              : () -> wake(to, () -> members.get(to).receive(self, sent)));
    }

    @Override
    public void flush() {}
  }
}
