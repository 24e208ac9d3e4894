package org.dbam.cli.internal.command;

import java.util.Objects;
import java.util.function.Supplier;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.cluster.IgniteCluster;
import org.dbam.reaction.Machine;
import org.dbam.reaction.MachineException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The members that a command starts inside its own JVM. */
final class MembersOption {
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
      description = "Start N members inside this JVM, on loopback.")
  private @Nullable Long members;

  boolean isGiven() {
    return members != null;
  }

  int count() {
    return Math.toIntExact(Objects.requireNonNullElse(members, 1L));
  }

  /** Starts the members, gives them to a builder while some work is done, and stops them. */
  <T> T serve(Machine.Builder builder, Interruption interruption, Supplier<T> work) {
    interruption.defer();
    if (count() == 1) {
      return work.get();
    }
    try (IgniteCluster cluster = start()) {
      interruption.check();
      builder.cluster(cluster);
      return work.get();
    }
  }

  private IgniteCluster start() {
    try {
      return IgniteCluster.start(count());
    } catch (IllegalStateException e) {
      throw new MachineException(String.valueOf(e.getMessage()), e);
    }
  }
}
