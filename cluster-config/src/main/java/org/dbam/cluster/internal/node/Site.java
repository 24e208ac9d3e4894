package org.dbam.cluster.internal.node;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.apache.ignite.kubernetes.configuration.KubernetesConnectionConfiguration;
import org.apache.ignite.spi.discovery.tcp.ipfinder.kubernetes.TcpDiscoveryKubernetesIpFinder;
import org.dbam.cluster.internal.config.Addresses;
import org.dbam.cluster.internal.config.ClusterConfig;
import org.dbam.cluster.internal.config.Credentials;
import org.dbam.cluster.internal.greeting.Identity;
import org.dbam.cluster.internal.greeting.Lookout;
import org.dbam.cluster.internal.greeting.MutualTls;
import org.dbam.cluster.internal.greeting.Survey;
import org.jspecify.annotations.Nullable;

/** A cluster file made ready for use, with its keys loaded. */
public record Site(
    ClusterConfig config, Identity identity, @Nullable SSLContext tls, Lookout lookout) {
  /**
   * Prepares to reach the members of a file that speak a protocol.
   *
   * @throws org.dbam.reaction.MachineException if its keys cannot be used
   */
  public static Site of(ClusterConfig config, String protocol) {
    Identity identity = new Identity(config.name(), protocol, config.members().size());
    SSLContext tls = config.tls().map(Site::load).orElse(null);
    return new Site(
        config,
        identity,
        tls,
        new Lookout(identity, addresses(config), tls, new Daemons("dbam-look")));
  }

  /** Returns how long a node may be silent before it counts as lost. */
  public Duration timeout() {
    return config.failureTimeout();
  }

  /** Returns the length of the longest frame that is sent or accepted. */
  public int frameLimit() {
    return config.maxMessageBytes();
  }

  /** Returns a member's address as the file has it. */
  public String address(int index) {
    return Addresses.spell(config.members().get(index));
  }

  /** Finds out who answers promptly, so that nobody waits long for a member that is frozen. */
  public Survey glance() {
    return lookout.survey(timeout().dividedBy(4));
  }

  /** Finds out where to join. Short of a majority, it gives those who are slow their full time. */
  public Survey search() {
    Survey quick = glance();
    return quick.foremost().members() < identity.majority() && quick.hasSilence()
        ? lookout.survey(timeout())
        : quick;
  }

  private static SSLContext load(Credentials tls) {
    char[] password = tls.password();
    try {
      return MutualTls.context(tls.keystore(), tls.truststore(), password);
    } finally {
      Arrays.fill(password, '\0');
    }
  }

  private static Supplier<Collection<InetSocketAddress>> addresses(ClusterConfig config) {
    if (config.kubernetes().isEmpty()) {
      return config::members;
    }
    ClusterConfig.Kubernetes kubernetes = config.kubernetes().get();
    return new TcpDiscoveryKubernetesIpFinder(
            new KubernetesConnectionConfiguration()
                .setNamespace(kubernetes.namespace())
                .setServiceName(kubernetes.service())
                .setDiscoveryPort(config.members().get(0).getPort())
                // Members that start together must see each other, or each founds a ring.
                .setIncludeNotReadyAddresses(true))
        ::getRegisteredAddresses;
  }
}
