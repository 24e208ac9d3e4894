package org.dbam.cli.internal.command;

import java.util.function.Function;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.cli.internal.runs.Fleet;
import org.dbam.cluster.IgniteCluster;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.reaction.MachineException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The members that a command runs on, and how the state is split among them. */
final class MachineOptions {
  /** Each member is an Ignite node with its own threads, and is connected to every other. */
  private static final int MOST_MEMBERS = 64;

  /** Reads {@code --members}. */
  static final class Members extends WholeNumber {
    Members() {
      super(1, MOST_MEMBERS);
    }
  }

  @Option(
      names = "--members",
      paramLabel = "N",
      converter = Members.class,
      description = "Run on N members inside this JVM, on loopback. The default is 1.")
  private long members = 1;

  @Option(
      names = "--partition",
      paramLabel = "P",
      description =
          "Split the state by subtree, hash, subjects:Ctrl,Ctrl, min-cut or a plug-in. The default is subtree, or subjects of the kinds that have a policy of their own.")
  private @Nullable String partition;

  @Mixin private PluginOptions plugins = new PluginOptions();

  int members() {
    return Math.toIntExact(members);
  }

  /** Checks that a builder's choices fit together, and returns the partition that they come to. */
  static String partitionOf(Machine.Builder builder) {
    try (Machine machine = builder.start()) {
      return machine.partition();
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--policy", String.valueOf(e.getMessage()));
    }
  }

  /** Checks these options against a model. Nothing is started yet. */
  Machine.Builder configure(Model model, Context context) {
    Machine.Builder builder = Machine.builder(model).plugins(plugins.load(context));
    try {
      return partition == null ? builder : builder.partition(partition);
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--partition", String.valueOf(e.getMessage()));
    }
  }

  /** Starts the members, does some work that can be interrupted on them, and stops them. */
  <T> T deploy(Machine.Builder builder, Interruption interruption, Function<Fleet, T> work) {
    interruption.defer();
    Fleet fleet = new Fleet(builder);
    interruption.onRequest(fleet::stop);
    if (members == 1) {
      return work.apply(fleet);
    }
    try (IgniteCluster cluster = startCluster()) {
      interruption.check();
      builder.cluster(cluster);
      return work.apply(fleet);
    }
  }

  private IgniteCluster startCluster() {
    try {
      return IgniteCluster.start(members());
    } catch (IllegalStateException e) {
      throw new MachineException(String.valueOf(e.getMessage()), e);
    }
  }
}
