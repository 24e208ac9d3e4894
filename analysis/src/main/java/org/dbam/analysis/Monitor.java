package org.dbam.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.dbam.analysis.internal.monitor.Tribunal;
import org.dbam.reaction.Watch;
import org.dbam.rules.ModelException;

/**
 * Checks properties on one run of a machine, as it goes.
 *
 * <pre>{@code
 * Monitor monitor = Monitor.of(PropertyFile.read(path, modelFile));
 * try (Machine machine = Machine.builder(model).watch(monitor).start()) {
 *   machine.run(1_000_000);
 * }
 * monitor.findings().forEach(System.out::println);
 * }</pre>
 *
 * <p>It judges every settled state, in the order of the trace. The members find what each step
 * makes and breaks of the properties' patterns, and the monitor gets only that, so a step costs the
 * matches and the obligations that it touches (Búr et al., "Distributed graph queries over
 * models@run.time"). A {@linkplain Finding#fault fault} in a property's arithmetic leaves that one
 * unknown, and does not end the run.
 */
public final class Monitor extends Watch {
  private final Tribunal tribunal;

  private Monitor(Tribunal tribunal) {
    super(tribunal);
    this.tribunal = tribunal;
  }

  /** Returns a monitor for one run, which ends that run at the first violation. */
  public static Monitor of(PropertyFile properties) {
    return new Monitor(new Tribunal(properties.specification()));
  }

  /** Lets the run go on after a violation. This may also be called once it has stopped at one. */
  public Monitor keepGoing() {
    tribunal.setStopping(false);
    return this;
  }

  /** Sets the one listener, which hears once of each violated property, on the thread that runs. */
  public Monitor onViolation(Consumer<Finding> listener) {
    tribunal.setOnViolation(listener);
    return this;
  }

  /**
   * Sets the one listener that hears once of each property with a fault, on the thread that runs.
   */
  public Monitor onFault(Consumer<ModelException> listener) {
    tribunal.setOnFault(listener);
    return this;
  }

  /**
   * Returns what the run has shown so far, in the order of the file. Any thread may ask. While a
   * member cannot be reached, whatever is not {@linkplain Finding#settled settled} is unknown.
   */
  public List<Finding> findings() {
    return tribunal.findings();
  }
}
