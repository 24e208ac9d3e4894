package org.dbam.testkit;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;

/**
 * The options that both contracts have, and the promises that both check:
 *
 * <ul>
 *   <li>The plug-in has one well-formed name.
 *   <li>{@code configure} returns a new instance for an argument, or else refuses it with an {@link
 *       IllegalArgumentException} that says why.
 *   <li>On each number of members, a run ends without a failure or a method that blocks, and its
 *       trace replays.
 * </ul>
 *
 * <p>Members are threads that talk through memory, so a check opens no socket. It sees only what
 * the model brings about: a plug-in that passes may still fail on another.
 *
 * @param <C> the contract itself, which each option returns
 */
public abstract sealed class Contract<C extends Contract<C>>
    permits StrategyContract, PolicyContract {
  private String argument = "";
  private boolean registered;
  private List<Integer> members = List.of(1, 3);
  private long steps = 200;
  private long seed = 1;
  private Duration timeout = Duration.ofMinutes(2);

  Contract() {}

  /** Configures the plug-in as {@code name:argument} would. By default there is no argument. */
  public final C argument(String argument) {
    this.argument = argument;
    return self();
  }

  /** Also checks that {@link java.util.ServiceLoader} finds the plug-in under its name. */
  public final C registered() {
    registered = true;
    return self();
  }

  /** Makes a run on each of these numbers of members. By default they are 1 and 3. */
  public final C members(int... counts) {
    if (counts.length == 0 || IntStream.of(counts).anyMatch(count -> count < 1)) {
      throw new IllegalArgumentException("a run needs at least one member");
    }
    members = IntStream.of(counts).boxed().toList();
    return self();
  }

  /** Sets the length of each run, which is 200 steps by default. */
  public final C steps(long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("a run needs at least one step");
    }
    this.steps = steps;
    return self();
  }

  /** Sets the seed of the runs, which is 1 by default. */
  public final C seed(long seed) {
    this.seed = seed;
    return self();
  }

  /** Sets how long the whole check may take before a method counts as blocked: two minutes. */
  public final C timeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("a check needs some time");
    }
    this.timeout = timeout;
    return self();
  }

  /**
   * Checks every promise on a model. That takes a run on each number of members, and for a policy
   * three or four more on one.
   *
   * @throws AssertionError at the first that is broken, with the evidence and the seed
   */
  public final void check(Model model) {
    try {
      Threads.within(timeout, () -> examine(model));
    } catch (Promise.Breach breach) {
      throw new AssertionError(
          "%s breaks a promise: %s\n  The seed was %d."
              .formatted(pluginClass().getName(), breach.getMessage(), seed),
          breach.getCause());
    }
  }

  abstract C self();

  abstract Class<?> pluginClass();

  /** Throws a breach if a promise is broken. */
  abstract void examine(Model model);

  /** Checks how a plug-in is named, configured and found, and returns it ready for use. */
  final <T> T admit(Applicant<T> applicant, Model model) {
    String name = applicant.name();
    applicant.checkOddArguments(model);
    T ready = applicant.configure(argument, model);
    if (registered) {
      applicant.checkRegistered(name + ":" + argument, model, ready.getClass());
    }
    return ready;
  }

  final List<Integer> memberCounts() {
    return members;
  }

  /** Makes a run, and checks its trace. */
  final Run run(Model model, Machine.Builder builder, int members) {
    Run run = Run.of(builder.seed(seed), members, steps);
    run.checkReplays(model, seed);
    return run;
  }
}
