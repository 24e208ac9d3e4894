package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.MemberReport;
import org.dbam.cli.internal.report.Report;
import org.dbam.cluster.ClusterFile;
import org.dbam.cluster.MemberServer;
import org.dbam.reaction.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dbam member}, for which a signal is the ordinary way to end. */
@Command(
    name = "member",
    description = {
      "Start one member of a cluster.",
      "It serves one run after another, until Ctrl-C or SIGTERM."
    },
    footer = {
      "  # Start the first member of three on this machine. The others are 1 and 2.",
      "  dbam member --config cluster-config/deploy/one-machine.yaml --index 0"
    },
    abbreviateSynopsis = true)
final class MemberCommand implements Subcommand {
  /** A logger reads its level when it is made, so this is set before any member's code is used. */
  private static final String LOG_LEVEL = "org.slf4j.simpleLogger.log.org.dbam.cluster";

  /** Reads {@code --index}. */
  static final class Index extends WholeNumber {
    Index() {
      super(0, Long.MAX_VALUE);
    }
  }

  @Option(
      names = "--config",
      required = true,
      paramLabel = "FILE",
      description = "The cluster file.")
  private Path config = Path.of("");

  @Option(
      names = "--index",
      required = true,
      paramLabel = "K",
      converter = Index.class,
      description = "Be the K-th member of that file, counting from 0.")
  private long index = 0;

  @Mixin private PluginOptions pluginOptions = new PluginOptions();

  @Override
  public Report run(Context context) {
    if (!context.quiet()) {
      System.getProperties().putIfAbsent(LOG_LEVEL, "info");
    }
    ClusterFile file = ClusterFile.read(config);
    int last = file.members().size() - 1;
    if (index > last) {
      throw Failure.badInput(
          "--index", "%s has no member %d, since its last is %d".formatted(config, index, last));
    }
    MemberReport member = new MemberReport(file, Math.toIntExact(index));
    Plugins plugins = pluginOptions.load(context);
    try (MemberServer server = MemberServer.start(file, member.index(), plugins)) {
      // Not before, since a member that is still joining has nothing to finish.
      context.interruption().defer();
      context.interruption().onRequest(server::close);
      context.announce(member.greeting());
      server.awaitTermination();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return member;
  }
}
