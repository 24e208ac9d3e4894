package org.dbam.cli.internal.command;

import java.nio.file.Path;
import org.dbam.cluster.ClusterFile;
import org.dbam.cluster.RemoteCluster;
import org.jspecify.annotations.Nullable;

/**
 * The way to a running cluster. Its file is checked at once, but nothing is connected before that
 * is needed, so that a fault in another option does not wait for the network.
 */
final class ClusterConnection {
  private final ClusterFile file;
  private final Context context;
  private @Nullable RemoteCluster cluster;

  ClusterConnection(Path path, Context context) {
    this.file = ClusterFile.read(path);
    this.context = context;
    context.outputs().protect(path);
    file.tls()
        .ifPresent(
            tls -> {
              context.outputs().protect(tls.keystore());
              context.outputs().protect(tls.truststore());
            });
  }

  /** Returns the cluster, which stays connected until the command ends. */
  RemoteCluster get() {
    if (cluster == null) {
      cluster = RemoteCluster.connect(file);
      context.resources().add(cluster::close);
    }
    return cluster;
  }
}
