package org.dbam.reaction.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.commit.CommitMessage;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.remote.Vault;
import org.dbam.reaction.internal.run.Deployment;
import org.dbam.reaction.internal.simulation.Simulator;
import org.dbam.reaction.internal.simulation.Timing;

/**
 * Many members on one thread. A seed decides which channel delivers next and which member works
 * next, and makes some channels a hundred times as slow as others. Each channel stays in order.
 */
final class SimulatedNetwork implements Deployment, Timing {
  private static final int DELAY = 200;

  private final SplittableRandom random;
  private final UnaryOperator<Message> tamper;
  private final Simulator simulator;
  private final Lane[][] channels;
  private final Lane[] threads;
  private final Lane[] workers;
  private final List<Lane> busy = new ArrayList<>();

  private Observer observer = (from, to, message) -> {};
  private BiPredicate<Integer, Message> tardy = (to, message) -> false;
  private int lost = -1;
  private int stepsUntilNoticed;
  private int undelivered;
  private boolean tornCommit;
  private boolean reportedLoss;

  /** Sees each message just before it arrives. */
  interface Observer {
    void delivering(int from, int to, Message message);
  }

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
  SimulatedNetwork(Setup setup, int size, long seed, UnaryOperator<Message> tamper, Vault vault) {
    this.tamper = tamper;
    random = new SplittableRandom(seed);
    channels = new Lane[size + 1][];
    Arrays.setAll(channels, from -> lanes(size + 1));
    threads = lanes(size);
    workers = lanes(size);
    simulator = new Simulator(setup, size, this, vault);
  }

  List<Member> members() {
    return simulator.members();
  }

  void observe(Observer observer) {
    this.observer = observer;
  }

  /** Makes some messages, chosen with their receivers, take as long as many others. */
  void delay(BiPredicate<Integer, Message> tardy) {
    this.tardy = tardy;
  }

  /**
   * Makes a member do nothing more, with what it has sent lost, unless another has died first. The
   * client learns of that some time later.
   */
  boolean kill(int member) {
    boolean first = freeze(member);
    if (first) {
      stepsUntilNoticed = random.nextInt(40);
    }
    return first;
  }

  /** As {@link #kill}, but the client learns of it only once nothing else can happen. */
  boolean freeze(int member) {
    if (lost >= 0) {
      return false;
    }
    lost = member;
    stepsUntilNoticed = Integer.MAX_VALUE;
    return true;
  }

  /** Returns how many messages were sent to the member that is lost, and never handled. */
  int undelivered() {
    return undelivered;
  }

  /** Says whether a commit was sent that one of its members never got. */
  boolean hasTornCommit() {
    return tornCommit;
  }

  boolean hasReportedLoss() {
    return reportedLoss;
  }

  @Override
  public Transport client() {
    return simulator.client();
  }

  @Override
  public Delivery receive() {
    if (lost >= 0 && (busy.isEmpty() || stepsUntilNoticed-- == 0)) {
      reportedLoss = true;
      throw new MemberLostException("member " + lost + " was lost", null);
    }
    return simulator.receive();
  }

  @Override
  public void close() {}

  private Lane[] lanes(int count) {
    Lane[] lanes = new Lane[count];
    Arrays.setAll(lanes, unused -> new Lane());
    return lanes;
  }

  @Override
  public boolean step() {
    if (busy.isEmpty()) {
      return false;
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
    return true;
  }

  @Override
  public void send(int from, int to, Message message, Consumer<Message> arrival) {
    Message sent = tamper.apply(message);
    for (int wait = tardy.test(to, sent) ? DELAY : 0; wait > 0; wait--) {
      channels[from][to].add(() -> {});
    }
    channels[from][to].add(() -> deliver(from, to, sent, arrival));
  }

  @Override
  public void flush(int from) {}

  @Override
  public void execute(int member, Runnable task) {
    threads[member].add(() -> unlessLost(member, task));
  }

  @Override
  public void work(int member, Runnable slice) {
    workers[member].add(() -> unlessLost(member, slice));
  }

  private void deliver(int from, int to, Message message, Consumer<Message> arrival) {
    observer.delivering(from, to, message);
    if (from == lost || to == lost) {
      undelivered += to == lost ? 1 : 0;
      tornCommit |= message instanceof CommitMessage.Commit;
    } else {
      arrival.accept(message);
    }
  }

  private void unlessLost(int member, Runnable event) {
    if (member != lost) {
      event.run();
    }
  }
}
