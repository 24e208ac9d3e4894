package org.dbam.cli.internal.runs;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dbam.analysis.Monitor;
import org.dbam.reaction.Machine;

/**
 * Machines that differ only in their seeds and monitors, and can be stopped together. Any thread
 * may use it.
 */
public final class Fleet {
  private final Machine.Builder builder;
  private final Set<Machine> running = new HashSet<>();
  private boolean stopped;

  public Fleet(Machine.Builder builder) {
    this.builder = builder;
  }

  /** Does some work on a new machine, and keeps nothing of that afterwards. */
  public <T> T operate(long seed, Function<Machine, T> work) {
    return operate(seed, Optional.empty(), work);
  }

  /**
   * Does that under a monitor, which serves this machine alone. Once one machine has had a monitor,
   * each later one needs its own.
   */
  public <T> T operate(long seed, Optional<Monitor> monitor, Function<Machine, T> work) {
    Machine machine = launch(seed, monitor);
    try (machine) {
      return work.apply(machine);
    } finally {
      retire(machine);
    }
  }

  /** Stops the machines that are running, and any later ones. */
  public synchronized void stop() {
    stopped = true;
    running.forEach(Machine::stop);
  }

  synchronized boolean isStopped() {
    return stopped;
  }

  private synchronized Machine launch(long seed, Optional<Monitor> monitor) {
    monitor.ifPresent(builder::watch);
    Machine machine = builder.seed(seed).start();
    running.add(machine);
    if (stopped) {
      machine.stop();
    }
    return machine;
  }

  private synchronized void retire(Machine machine) {
    running.remove(machine);
  }
}
