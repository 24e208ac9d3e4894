package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.cli.internal.runs.Fleet;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Plugins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The members that a command runs on, and how the state is split among them. */
final class MachineOptions {
  /** What a shell offers for {@code --partition}. */
  static final class Strategies implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Plugins.onClassPath().strategies().iterator();
    }
  }

  @Mixin private MembersOption local = new MembersOption();

  @Option(
      names = "--cluster",
      paramLabel = "FILE",
      description =
          "Use the running members that a cluster file names. The default is one member, here.")
  private @Nullable Path clusterFile;

  @Option(
      names = "--partition",
      paramLabel = "P",
      completionCandidates = Strategies.class,
      description =
          "Split the state by subtree, hash, subjects:Ctrl,Ctrl, min-cut or a plug-in. The default is subtree, or subjects of the kinds that have a policy of their own.")
  private @Nullable String partition;

  @Mixin private PluginOptions plugins = new PluginOptions();

  private Optional<ClusterConnection> remote = Optional.empty();

  /** Returns the number of members. Those of a cluster file count if they are alive. */
  int members() {
    return remote.map(cluster -> cluster.get().members()).orElseGet(local::count);
  }

  /** Says whether any option about splitting the state is given. */
  boolean splits() {
    return local.isGiven() || clusterFile != null || partition != null;
  }

  /** Says whether machines need a cluster, which serves one of them at a time. */
  boolean isClustered() {
    return remote.isPresent() || local.count() > 1;
  }

  /** Checks that a builder's choices fit together, and returns the partition that they come to. */
  static String partitionOf(Machine.Builder builder) {
    try {
      return builder.chosenPartition();
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--policy", String.valueOf(e.getMessage()));
    }
  }

  /** Checks these options against a model. Nothing is started yet. */
  Machine.Builder configure(Model model, Context context) {
    if (clusterFile != null && local.isGiven()) {
      throw Failure.badInput("--members", "this excludes --cluster, whose file lists the members");
    }
    remote = Optional.ofNullable(clusterFile).map(file -> new ClusterConnection(file, context));
    Machine.Builder builder = Machine.builder(model).plugins(plugins.load(context));
    try {
      return partition == null ? builder : builder.partition(partition);
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--partition", String.valueOf(e.getMessage()));
    }
  }

  /** Does some work on the members that can be interrupted, and stops any that it started. */
  <T> T deploy(Machine.Builder builder, Interruption interruption, Function<Fleet, T> work) {
    remote.ifPresent(cluster -> builder.cluster(cluster.get()));
    Fleet fleet = new Fleet(builder);
    interruption.onRequest(fleet::stop);
    return local.serve(builder, interruption, () -> work.apply(fleet));
  }
}
