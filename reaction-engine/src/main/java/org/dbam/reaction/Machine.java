package org.dbam.reaction;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.internal.checkpoint.CheckpointFile;
import org.dbam.reaction.internal.checkpoint.Fingerprint;
import org.dbam.reaction.internal.feed.Feeder;
import org.dbam.reaction.internal.plugin.Casting;
import org.dbam.reaction.internal.remote.Venue;
import org.dbam.reaction.internal.run.Audience;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.watch.Watcher;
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
  private final Launch launch;
  private final Driver driver;

  private Machine(Builder builder, Launch launch) {
    this.launch = launch;
    Audience audience = new Audience(builder.onReaction, builder.onUpdate, builder.onProgress);
    driver = new Driver(launch, audience, builder.burst);
  }

  /** Begins to describe a machine for a model. */
  public static Builder builder(Model model) {
    return new Builder(model);
  }

  /** Returns the partition strategy as it was chosen, for a report or a {@link TraceHeader}. */
  public String partition() {
    return launch.cast().partition();
  }

  /**
   * Counts each rule's occurrences in the current state, by exact search, which may have to visit
   * every one. Before the first run that is the initial state as it is written.
   *
   * @throws UnsupportedOperationException if a rule occurs more than 10^14 times
   * @throws java.util.concurrent.CancellationException if the machine is stopped meanwhile
   */
  public Occurrences match() {
    return driver.read(Run::match);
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
    return driver.run(steps, until);
  }

  /**
   * Applies each update of a feed as it arrives, as {@link #apply} does, until the feed ends. One
   * that is refused is a bad line of the feed. The run also ends after so many more steps, or at a
   * model time once an update is later than that. A later run goes on from there.
   *
   * @throws IllegalStateException if the machine is not {@linkplain Builder#fed fed}
   */
  public Summary run(FeedReader feed, long steps, double until) throws IOException {
    return driver.follow(feed, steps, until);
  }

  /**
   * Applies an update as one transaction, at the cost of what it touches, and settles the result.
   * In an {@code sbrs} the rules first run until its time. In any other kind they react in a burst
   * afterwards, and in one before the first update.
   *
   * @return the identities of the nodes that it has created, in the order of its edits
   * @throws RefusedUpdateException if it does not fit, in which case none of its edits is made
   * @throws java.util.concurrent.CancellationException if the machine is stopped before it applies
   * @throws IllegalStateException if the machine is not {@linkplain Builder#fed fed}
   */
  public List<Long> apply(Update update) throws RefusedUpdateException {
    return driver.apply(update);
  }

  /**
   * Takes one step, at the cost of that step alone, and returns its ordinary reaction. If there is
   * none, the {@link #summary} says why.
   */
  public Optional<Reaction> step() {
    return driver.step();
  }

  /** Sums up the run so far and the current state, at a cost in proportion to the state's size. */
  public Summary summary() {
    return driver.summary();
  }

  /** Gathers the current state from the members, at a cost in proportion to its size. */
  public Bigraph state() {
    return driver.read(Run::state);
  }

  /**
   * Gathers all the current nodes with their owners, in the order of their identities. That takes
   * far more memory than {@link #state} does.
   */
  public List<Node> nodes() {
    return driver.read(Run::nodes);
  }

  /**
   * Returns each pair of members of which the first is tied to the second or has sent it a message,
   * in the order of their numbers. That costs in proportion to the ties.
   */
  public List<Adjacency> overlay() {
    return driver.read(Run::overlay);
  }

  /** Gathers the {@linkplain Agent#memory memory} of each agent that has any, by its identity. */
  public Map<Long, Map<String, Value>> memories() {
    return driver.read(Run::memories);
  }

  /**
   * Ends the run that is going on, or else the next, with no step half done. A later run goes on
   * from there. Members work in rounds, so a listener that pauses may still hear the rest of a
   * round; to stop at a given reaction, use {@link #step}.
   */
  public void pause() {
    driver.pause();
  }

  /**
   * Drops the {@linkplain Builder#onReaction listener to reactions}, so that later ones are as fast
   * as if there had been none. If a run is going on, the listener may still hear the rest of it.
   */
  public void stopListening() {
    driver.stopListening();
  }

  /** Ends the run that is going on, and any later one, with no step half done. */
  public void stop() {
    driver.stop();
  }

  /** Frees the members. Their cluster stays up. */
  @Override
  public void close() {
    driver.close();
  }

  /**
   * The choices that make a machine. One builder can start many. A strategy or a policy that is
   * chosen by name is looked up at once, as {@link Plugins} describes.
   */
  public static final class Builder {
    private final Model model;
    private final Casting casting;

    private @Nullable Venue venue;
    private Duration epoch = Duration.ofMillis(500);
    private Launch.@Nullable Archive archive;
    private @Nullable CheckpointFile resumed;
    private long seed;
    private boolean lockstep;
    private boolean rebalance;
    private boolean fed;
    private long burst;
    private @Nullable Watcher watcher;
    private Consumer<AppliedUpdate> onUpdate = update -> {};
    private @Nullable Consumer<Reaction> onReaction;
    private LongConsumer onProgress = reactions -> {};

    private Builder(Model model) {
      this.model = model;
      casting = new Casting(model);
    }

    /**
     * Runs on a cluster's members. Without one there is one member, on the caller's thread. Members
     * in other JVMs find their plug-ins by name, and the machine holds them from its first use
     * until it is closed.
     */
    public Builder cluster(Cluster cluster) {
      venue = cluster.venue();
      return this;
    }

    /**
     * Keeps the run in a directory, as a {@link Checkpoint} that is replaced after every
     * {@linkplain #epoch epoch}, at a cost in proportion to the state's size.
     */
    public Builder checkpoint(Path directory) {
      return checkpoint(directory, Map.of(), null);
    }

    /**
     * As {@link #checkpoint(Path)}, and keeps more with it.
     *
     * @param notes whatever the program needs to know when it resumes
     * @param trace the header of a trace of the whole run, if one is to be kept
     */
    public Builder checkpoint(
        Path directory, Map<String, String> notes, @Nullable TraceHeader trace) {
      archive = new Launch.Archive(directory, Map.copyOf(notes), trace);
      return this;
    }

    /**
     * Goes on from a checkpoint, with its seed, and with its strategy and policies unless others
     * are chosen. The summary counts from the start of the whole run, and the listener hears only
     * what is new. Later checkpoints replace it, unless they are given another directory.
     *
     * @throws CheckpointException if it is of another model
     */
    public Builder resume(Checkpoint checkpoint) {
      CheckpointFile file = checkpoint.file();
      if (!file.index().title().model().equals(Fingerprint.of(model))) {
        throw new CheckpointException(
            file.directory(),
            "this checkpoint is of another model, or of this one with other constants");
      }
      resumed = file;
      seed = checkpoint.seed();
      return this;
    }

    /**
     * Sets the least length of an epoch, which is half a second by default. An epoch also lasts
     * twelve times as long as one takes to store, and ends whenever a run does. Only a machine that
     * keeps checkpoints, or has members in other JVMs, has epochs.
     */
    public Builder epoch(Duration least) {
      if (least.isNegative()) {
        throw new IllegalArgumentException("an epoch cannot last " + least);
      }
      epoch = least;
      return this;
    }

    /** Says where later choices by name are looked up. By default that is the class path. */
    public Builder plugins(Plugins plugins) {
      casting.lookIn(plugins);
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
      casting.partition(choice);
      return this;
    }

    /** Splits the state by a strategy that is ready for use. */
    public Builder partition(PartitionStrategy strategy) {
      casting.partition(strategy);
      return this;
    }

    /**
     * Moves processes between members during a run, when load or traffic is lopsided. Each look at
     * them costs time in proportion to the state, so a large state is looked at seldom.
     */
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
      casting.policy(null, choice);
      return this;
    }

    /** As {@link #policy(String)}, with a policy that is ready for use. */
    public Builder policy(ExecutionPolicy policy) {
      casting.policy(null, policy);
      return this;
    }

    /**
     * Chooses the policy of one kind of agent: the processes whose heads have a control of this
     * name.
     *
     * @throws IllegalArgumentException if the control or the policy is unknown
     */
    public Builder policy(String kind, String choice) {
      casting.policy(kind, choice);
      return this;
    }

    /** As {@link #policy(String, String)}, with a policy that is ready for use. */
    public Builder policy(String kind, ExecutionPolicy policy) {
      casting.policy(kind, policy);
      return this;
    }

    /** Sets the seed, which is 0 by default. On one member it fixes the run. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Tells of every reaction, in an order that is a legal run, on the thread that runs. That comes
     * after each round, or after each epoch if there are any, so the state may be further on. A
     * listener slows the run, since only then do the members record their reactions.
     */
    public Builder onReaction(Consumer<Reaction> listener) {
      onReaction = listener;
      return this;
    }

    /** Tells of every update that is applied, in order with the reactions. */
    public Builder onUpdate(Consumer<AppliedUpdate> listener) {
      onUpdate = listener;
      return this;
    }

    /** As {@link #fed(long)}, with bursts of at most 1,000 steps. */
    public Builder fed() {
      return fed(Feeder.USUAL_BURST);
    }

    /**
     * Lets the machine take {@linkplain Machine#apply updates}, and then it keeps no checkpoints.
     * Unless the rules have rates, its time is that of the last update, and they react in bursts:
     * until none can, or for so many steps.
     */
    public Builder fed(long burst) {
      if (burst < 0) {
        throw new IllegalArgumentException("a burst cannot be " + burst + " steps long");
      }
      fed = true;
      this.burst = burst;
      return this;
    }

    /**
     * Has the machine show every settled state to a monitor, which may end a run as a {@link
     * Summary.Stop#VIOLATION}. On one member, and in lockstep, that is at the step that shows it.
     * Otherwise it is at the end of the round, or of the epoch if there are any. Several members go
     * in lockstep if a watched pattern could span them.
     *
     * @throws IllegalArgumentException if its properties are of another model
     */
    public Builder watch(Watch monitor) {
      monitor.watcher().checkModel(model);
      watcher = monitor.watcher();
      return this;
    }

    /** Tells now and then how many steps there have been, on the thread that runs. */
    public Builder onProgress(LongConsumer listener) {
      onProgress = listener;
      return this;
    }

    /**
     * Takes reactions one at a time, even where members could fire in parallel. On several members
     * each then costs at least one round trip.
     */
    public Builder lockstep() {
      lockstep = true;
      return this;
    }

    /**
     * Makes the machine, which deals the state out to its members when it is first used.
     *
     * @throws IllegalArgumentException if a kind has a policy but heads no process, or a plug-in
     *     cannot be had where it is needed
     * @throws CheckpointException if the directory for checkpoints holds another run, or the one
     *     that is resumed has other agents
     * @throws IllegalStateException if another machine has the monitor
     */
    public Machine start() {
      Launch launch = launch();
      if (watcher != null) {
        watcher.engage();
      }
      return new Machine(this, launch);
    }

    /** Throws what {@link #start} would, so that a program can refuse choices before other work. */
    public void check() {
      launch();
    }

    /**
     * Returns the partition strategy that the choices so far come to, as {@link Machine#partition}
     * would.
     *
     * @throws IllegalArgumentException if a kind has a policy but heads no process, or the run that
     *     is resumed lacks a plug-in
     */
    public String chosenPartition() {
      return cast().partition();
    }

    private Casting.Cast cast() {
      Casting full = resumed == null ? casting : casting.orElse(resumed.index().title().choices());
      return full.cast(seed);
    }

    private Launch launch() {
      Launch.Archive kept =
          archive == null && resumed != null
              ? new Launch.Archive(resumed.directory(), resumed.index().title().notes(), null)
              : archive;
      Run.Options options = new Run.Options(lockstep, rebalance, fed, watcher);
      return new Launch(cast(), options, venue, epoch, kept, resumed);
    }
  }
}
