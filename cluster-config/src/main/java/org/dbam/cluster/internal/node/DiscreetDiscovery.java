package org.dbam.cluster.internal.node;

import java.util.HashMap;
import java.util.Map;
import org.apache.ignite.lang.IgniteProductVersion;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;

/** Ignite's TCP discovery, without telling peers the JVM's arguments, which may hold secrets. */
class DiscreetDiscovery extends TcpDiscoverySpi {
  private static final String JVM_ARGUMENTS = "org.apache.ignite.jvm.args";

  @Override
  public void setNodeAttributes(Map<String, Object> attributes, IgniteProductVersion version) {
    Map<String, Object> shared = new HashMap<>(attributes);
    shared.put(JVM_ARGUMENTS, "");
    super.setNodeAttributes(shared, version);
  }
}
