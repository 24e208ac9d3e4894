package org.dbam.cluster.internal.node;

import org.apache.ignite.logger.slf4j.Slf4jLogger;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/**
 * Ignite's log through SLF4J, less two false alarms. With MBeans turned off, Ignite still tries to
 * register one for each of its system views, and logs every attempt as an error. And it warns of
 * each connection that ends after the greeting.
 */
final class NodeLogger extends Slf4jLogger {
  private static final String MUTED = "JmxSystemViewExporterSpi";
  private static final String ONLY_GREETED = "Failed to read magic header";

  @Override
  public Slf4jLogger getLogger(Object category) {
    String name = String.valueOf(category);
    if (name.endsWith(MUTED)) {
      return new Slf4jLogger(NOPLogger.NOP_LOGGER);
    }
    return name.endsWith(GreetingDiscovery.class.getName())
        ? new DiscoveryLogger()
        : super.getLogger(category);
  }

  private static final class DiscoveryLogger extends Slf4jLogger {
    DiscoveryLogger() {
      super(LoggerFactory.getLogger(GreetingDiscovery.class));
    }

    @Override
    public void warning(@Nullable String marker, String message, @Nullable Throwable cause) {
      if (!message.startsWith(ONLY_GREETED)) {
        super.warning(marker, message, cause);
      }
    }
  }
}
