package org.dbam.benchmarks.internal.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.simulation.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Members of equal speed on a network of equal delay. In a tick, every member takes what was sent
 * to it in the last, and then does one slice of work. Messages leave in batches, as on a cluster.
 */
final class Ticks implements Timing {
  private final List<Map<Integer, Batch>> outboxes = new ArrayList<>();
  private final Deque<Runnable> mail = new ArrayDeque<>();
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final Deque<Runnable> slices = new ArrayDeque<>();
  private @Nullable Ledger ledger;
  private long now;

  private record Batch(List<Message> messages, List<Runnable> arrivals) {}

  Ticks(int members) {
    while (outboxes.size() <= members) {
      outboxes.add(new TreeMap<>());
    }
  }

  /** Enters the batches from now on in a ledger, or in none. */
  void enterIn(@Nullable Ledger ledger) {
    this.ledger = ledger;
  }

  long now() {
    return now;
  }

  @Override
  public void send(int from, int to, Message message, Consumer<Message> arrival) {
    Batch batch =
        outboxes
            .get(from)
            .computeIfAbsent(to, key -> new Batch(new ArrayList<>(), new ArrayList<>()));
    batch.messages().add(message);
    batch.arrivals().add(() -> arrival.accept(message));
  }

  @Override
  public void flush(int from) {
    outboxes
        .get(from)
        .forEach(
            (to, batch) -> {
              if (ledger != null) {
                ledger.enter(from, to, batch.messages());
              }
              mail.addAll(batch.arrivals());
            });
    outboxes.get(from).clear();
  }

  @Override
  public void execute(int member, Runnable task) {
    tasks.add(task);
  }

  @Override
  public void work(int member, Runnable slice) {
    slices.add(slice);
  }

  @Override
  public boolean step() {
    if (mail.isEmpty() && tasks.isEmpty() && slices.isEmpty()) {
      return false;
    }
    now++;
    runThoseWaiting(mail);
    runThoseWaiting(tasks);
    runThoseWaiting(slices);
    return true;
  }

  /** What they add to the same queue waits for the next tick. */
  private static void runThoseWaiting(Deque<Runnable> events) {
    for (int left = events.size(); left > 0; left--) {
      events.remove().run();
    }
  }
}
