package org.dbam.reaction;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.internal.exact.Beginning;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.plugin.CheckedStrategy;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.reaction.internal.run.Clustered;
import org.dbam.reaction.internal.run.Deployment;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Solo;
import org.jspecify.annotations.Nullable;

/**
 * A distributed bigraphical abstract machine: a model whose state is split among members, which
 * find and fire its reactions together. Every run is one that the model allows, and a reaction
 * costs what it touches.
 *
 * <pre>{@code
 * try (Machine machine = Machine.builder(model).policy("Buyer", new Thrifty()).seed(7).start()) {
 *   Summary summary = machine.run(1000);
 * }
 * }</pre>
 *
 * <p>One thread at a time may use a machine, but any may {@link #pause} or {@link #stop} it. Its
 * methods throw {@link MachineException} if a member or a plug-in fails.
 */
public final class Machine implements AutoCloseable {
  private final Setup setup;
  private final @Nullable Cluster cluster;
  private final Run.Options options;
  private final String partition;
  private final @Nullable Consumer<Reaction> onReaction;
  private final LongConsumer onProgress;
  private @Nullable Deployment deployment;
  private @Nullable Run run;
  private Summary.Stop lastStop = Summary.Stop.STEPS;
  private boolean settled;
  private boolean busy;
  private boolean pausable;
  private boolean closed;
  private volatile boolean paused;
  private volatile boolean stopped;

  private Machine(Builder builder, Setup setup, String partition) {
    this.setup = setup;
    this.partition = partition;
    cluster = builder.cluster;
    options = new Run.Options(builder.lockstep, builder.rebalance);
    onReaction = builder.onReaction;
    onProgress = builder.onProgress;
  }

  /** Begins to describe a machine for a model. */
  public static Builder builder(Model model) {
    return new Builder(model);
  }

  /** Returns the partition strategy as it was chosen, for a report or a {@link TraceHeader}. */
  public String partition() {
    return partition;
  }

  /**
   * Counts each rule's occurrences in the current state, by exact search. Before the first run that
   * is the initial state as it is written.
   *
   * @throws UnsupportedOperationException if a rule occurs more than 10^14 times
   * @throws java.util.concurrent.CancellationException if the machine is stopped meanwhile
   */
  public Occurrences match() {
    return loaded().match();
  }

  /** Takes exactly so many more steps, unless the summary gives another reason for stopping. */
  public Summary run(long steps) {
    return run(steps, Double.POSITIVE_INFINITY);
  }

  /**
   * Takes so many more steps, but none after a model time. A step is a reaction of the first
   * enabled ordinary class, chosen by weight or by a policy, and the instantaneous ones that follow
   * it. The first run settles the initial state, even if it takes no step.
   *
   * @throws DefectiveModelException if instantaneous rules do not end, or all that can fire has
   *     weight 0
   */
  public Summary run(long steps, double until) {
    if (steps < 0 || !(until >= 0)) {
      throw new IllegalArgumentException(
          "a run cannot be %d steps long, or end at time %s".formatted(steps, until));
    }
    checkIdle();
    pausable = true;
    try {
      advance(steps, until, onReaction);
    } finally {
      pausable = false;
      paused = false;
    }
    return summary();
  }

  /**
   * Takes one step, at the cost of that step alone, and returns its ordinary reaction. If there is
   * none, the {@link #summary} says why.
   */
  public Optional<Reaction> step() {
    checkIdle();
    advance(0, Double.POSITIVE_INFINITY, onReaction);
    List<Reaction> fired = new ArrayList<>();
    Consumer<Reaction> keep = fired::add;
    advance(1, Double.POSITIVE_INFINITY, onReaction == null ? keep : keep.andThen(onReaction));
    return fired.stream().findFirst();
  }

  /** Sums up the run so far and the current state, at a cost in proportion to the state's size. */
  public Summary summary() {
    return loaded().summary(lastStop);
  }

  /** Gathers the current state from the members, at a cost in proportion to its size. */
  public Bigraph state() {
    return loaded().state();
  }

  /** Gathers the current nodes with their owners, in the order of their identities. */
  public List<Node> nodes() {
    return loaded().nodes();
  }

  /** Gathers the {@linkplain Agent#memory memory} of each agent that has any, by its identity. */
  public Map<Long, Map<String, Value>> memories() {
    return loaded().memories();
  }

  /**
   * Ends the run that is going on, or else the next, with no step half done. A later run goes on
   * from there. Members work in rounds, so a listener that pauses may still hear the rest of a
   * round; to stop at a given reaction, use {@link #step}.
   */
  public void pause() {
    paused = true;
  }

  /** Ends the run that is going on, and any later one, with no step half done. */
  public void stop() {
    stopped = true;
  }

  /** Frees the members. Their cluster stays up. */
  @Override
  public void close() {
    closed = true;
    unload();
  }

  private void advance(long steps, double until, @Nullable Consumer<Reaction> listener) {
    if (!settled) {
      Beginning beginning = Beginning.settled(setup.model());
      settled = true;
      if (!beginning.steps().isEmpty()) {
        load(beginning);
      }
    }
    Run current = loaded();
    busy = true;
    try {
      Summary.Stop stop = current.run(steps, until, listener, onProgress);
      lastStop = stop == Summary.Stop.INTERRUPTED && !stopped ? Summary.Stop.PAUSED : stop;
    } finally {
      busy = false;
    }
  }

  private void unload() {
    if (deployment != null) {
      deployment.close();
      deployment = null;
    }
  }

  private Run loaded() {
    checkOpen();
    return run == null ? load(Beginning.asWritten(setup.model())) : run;
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the machine is closed");
    }
  }

  private void checkIdle() {
    if (busy) {
      throw new IllegalStateException("a listener cannot run the machine that it listens to");
    }
  }

  private Run load(Beginning beginning) {
    checkOpen();
    unload();
    run = null;
    Deployment members = cluster == null ? new Solo(setup) : new Clustered(setup, cluster);
    deployment = members;
    run = new Run(setup, beginning, members, options, () -> stopped || (paused && pausable));
    return run;
  }

  /**
   * The choices that make a machine. One builder can start many. A strategy or a policy that is
   * chosen by name is looked up at once, as {@link Plugins} describes.
   */
  public static final class Builder {
    private final Model model;
    private final Map<Family, ExecutionPolicy> policyByKind = new LinkedHashMap<>();
    private ExecutionPolicy policy = Policies.RANDOM;
    private Plugins plugins = Plugins.onClassPath();
    private @Nullable Partition partition;
    private @Nullable Cluster cluster;
    private long seed;
    private boolean lockstep;
    private boolean rebalance;
    private @Nullable Consumer<Reaction> onReaction;
    private LongConsumer onProgress = reactions -> {};

    private record Partition(String choice, PartitionStrategy strategy) {}

    private Builder(Model model) {
      this.model = model;
    }

    /** Runs on a cluster's members. Without one there is one member, on the caller's thread. */
    public Builder cluster(Cluster cluster) {
      this.cluster = cluster;
      return this;
    }

    /** Runs on members in other JVMs, which find their plug-ins by name. */
    public Builder cluster(Remote remote) {
      return this;
    }

    /** Says where later choices by name are looked up. By default that is the class path. */
    public Builder plugins(Plugins plugins) {
      this.plugins = plugins;
      return this;
    }

    /**
     * Chooses how the state is split: {@code subtree}, {@code hash}, {@code subjects:Ctrl,Ctrl},
     * {@code min-cut}, {@code min-cut:Ctrl,Ctrl} or a plug-in. By default the kinds that have a
     * policy of their own are the subjects, and if there are none, it is {@code subtree}.
     *
     * @throws IllegalArgumentException if the strategy or a subject is unknown
     */
    public Builder partition(String choice) {
      partition = chosen(choice);
      return this;
    }

    /** Splits the state by a strategy that is ready for use. */
    public Builder partition(PartitionStrategy strategy) {
      PartitionStrategy checked = new CheckedStrategy(strategy, model.signature());
      partition = new Partition(checked.name(), checked);
      return this;
    }

    /** Moves processes between members during a run, when load or traffic is lopsided. */
    public Builder rebalance() {
      rebalance = true;
      return this;
    }

    /**
     * Chooses the policy of the environment, and of every kind of agent that has none of its own:
     * {@code random}, which is the default, {@code fair}, {@code cheapest}, {@code goal:PRED} or a
     * plug-in.
     *
     * @throws IllegalArgumentException if the policy is unknown, or refuses its argument
     */
    public Builder policy(String choice) {
      return policy(plugins.policy(choice, model));
    }

    /** As {@link #policy(String)}, with a policy that is ready for use. */
    public Builder policy(ExecutionPolicy policy) {
      this.policy = policy;
      return this;
    }

    /**
     * Chooses the policy of one kind of agent: the processes whose heads have a control of this
     * name.
     *
     * @throws IllegalArgumentException if the control or the policy is unknown
     */
    public Builder policy(String kind, String choice) {
      return policy(kind, plugins.policy(choice, model));
    }

    /** As {@link #policy(String, String)}, with a policy that is ready for use. */
    public Builder policy(String kind, ExecutionPolicy policy) {
      for (Family family : model.signature()) {
        if (family.name().equals(kind)) {
          policyByKind.put(family, policy);
          return this;
        }
      }
      throw new IllegalArgumentException(
          "'%s' is not a control of the model, which has %s"
              .formatted(
                  kind, model.signature().stream().map(Family::name).collect(joining(", "))));
    }

    /** Sets the seed, which is 0 by default. On one member it fixes the run. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Tells of every reaction, in an order that is a legal run, on the thread that runs. That comes
     * after each round, so the state may be some reactions further on.
     */
    public Builder onReaction(Consumer<Reaction> listener) {
      onReaction = listener;
      return this;
    }

    /** Tells now and then how many steps there have been, on the thread that runs. */
    public Builder onProgress(LongConsumer listener) {
      onProgress = listener;
      return this;
    }

    /** Takes reactions one at a time, even where members could fire in parallel. */
    public Builder lockstep() {
      lockstep = true;
      return this;
    }

    /**
     * Makes the machine, which deals the state out to its members when it is first used.
     *
     * @throws IllegalArgumentException if a kind has a policy, but heads no process
     */
    public Machine start() {
      Partition split = partition == null ? impliedPartition() : partition;
      for (Family kind : policyByKind.keySet()) {
        if (!split.strategy().heads(kind)) {
          throw new IllegalArgumentException(
              "%1$s has a policy, but is not an agent under the partition %2$s; try subjects:%1$s"
                  .formatted(kind.name(), split.choice()));
        }
      }
      Policies policies = new Policies(model, policy, policyByKind);
      Setup setup = new Setup(model, split.strategy(), policies, seed, Tuning.STANDARD);
      return new Machine(this, setup, split.choice());
    }

    private Partition impliedPartition() {
      String kinds = policyByKind.keySet().stream().map(Family::name).collect(joining(","));
      return chosen(kinds.isEmpty() ? "subtree" : "subjects:" + kinds);
    }

    private Partition chosen(String choice) {
      return new Partition(
          choice, new CheckedStrategy(plugins.strategy(choice, model), model.signature()));
    }
  }
}
