package org.dbam.cluster.internal.node;

import java.nio.file.Path;
import java.time.Duration;
import org.apache.ignite.cluster.ClusterState;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.plugin.segmentation.SegmentationPolicy;

/** What every node has, in one JVM or in many: it is hardened, and does little. */
final class NodeConfiguration {
  private NodeConfiguration() {}

  static IgniteConfiguration of(String name, Path workDirectory, int frameLimit) {
    IgniteConfiguration configuration =
        new IgniteConfiguration()
            .setIgniteInstanceName(name)
            .setWorkDirectory(workDirectory.toString())
            .setGridLogger(new NodeLogger())
            .setPluginProviders(new FramePlugin(frameLimit))
            .setSegmentationPolicy(SegmentationPolicy.NOOP);
    harden(configuration);
    economise(configuration);
    return configuration;
  }

  private static void harden(IgniteConfiguration configuration) {
    configuration
        .setConnectorConfiguration(null)
        .setClientConnectorConfiguration(null)
        .setPeerClassLoadingEnabled(false)
        // Otherwise peers are sent the environment and the system properties.
        .setIncludeProperties(new String[0]);
  }

  private static void economise(IgniteConfiguration configuration) {
    configuration
        // Only caches need an active cluster, and activation allocates their memory.
        .setClusterStateOnStart(ClusterState.INACTIVE)
        // These two pools start their threads at once. The others start them on demand.
        .setStripedPoolSize(1)
        .setDataStreamerThreadPoolSize(1)
        .setSystemThreadPoolSize(2)
        .setMetricsLogFrequency(0)
        .setMetricsUpdateFrequency(Duration.ofSeconds(20).toMillis());
  }
}
