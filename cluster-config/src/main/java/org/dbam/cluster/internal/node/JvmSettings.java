package org.dbam.cluster.internal.node;

import static java.util.Map.entry;

import java.util.Map;

/** The hardening that Ignite takes only from system properties, some as its classes load. */
final class JvmSettings {
  private static final Map<String, String> PROPERTIES =
      Map.ofEntries(
          // No call to the outside. The environment would otherwise override the local host.
          entry("IGNITE_UPDATE_NOTIFIER", "false"),
          entry("IGNITE_LOCAL_HOST", LocalConfiguration.LOOPBACK.getHostAddress()),
          // The allow-list binds Ignite's marshallers, but not the rest of the application.
          entry(
              "IGNITE_MARSHALLER_WHITELIST", "org/dbam/cluster/internal/node/allowed-classes.txt"),
          entry("IGNITE_ENABLE_OBJECT_INPUT_FILTER_AUTOCONFIGURATION", "false"),
          // After Ctrl-C, the members are still needed for the final state.
          entry("IGNITE_NO_SHUTDOWN_HOOK", "true"),
          // It is the "quiet" mode that bypasses the logger and prints to the console.
          entry("IGNITE_QUIET", "false"),
          entry("IGNITE_NO_ASCII", "true"),
          entry("IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED", "true"),
          // Monitoring that costs start-up time and threads.
          entry("IGNITE_MBEANS_DISABLED", "true"),
          entry("IGNITE_JVM_PAUSE_DETECTOR_DISABLED", "true"),
          entry("IGNITE_STARVATION_CHECK_INTERVAL", "0"));

  private JvmSettings() {}

  static void apply() {
    PROPERTIES.forEach(System::setProperty);
  }
}
