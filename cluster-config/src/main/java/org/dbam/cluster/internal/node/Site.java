package org.dbam.cluster.internal.node;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.apache.ignite.kubernetes.configuration.KubernetesConnectionConfiguration;
import org.apache.ignite.spi.discovery.tcp.ipfinder.kubernetes.TcpDiscoveryKubernetesIpFinder;
import org.dbam.cluster.ClusterFile;
import org.dbam.cluster.internal.greeting.Identity;
import org.dbam.cluster.internal.greeting.Lookout;
import org.dbam.cluster.internal.greeting.MutualTls;
import org.dbam.cluster.internal.greeting.Survey;
import org.jspecify.annotations.Nullable;

/** A cluster file made ready for use, with its keys loaded. */
public record Site(ClusterFile file, Identity identity, @Nullable SSLContext tls, Lookout lookout) {
  /**
   * Prepares to reach the members of a file that speak a protocol.
   *
   * @throws org.dbam.reaction.MachineException if its keys cannot be used
   */
  public static Site of(ClusterFile file, String protocol) {
    Identity identity = new Identity(file.name(), protocol, file.members().size());
    SSLContext tls = file.tls().map(Site::load).orElse(null);
    return new Site(
        file, identity, tls, new Lookout(identity, addresses(file), tls, new Daemons("dbam-look")));
  }

  /** Returns how long a node may be silent before it counts as lost. */
  public Duration timeout() {
    return file.failureTimeout();
  }

  /** Returns a member's address as the file has it. */
  public String address(int index) {
    return Survey.format(file.members().get(index));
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

  private static SSLContext load(ClusterFile.Tls tls) {
    char[] password = tls.password().clone();
    try {
      return MutualTls.context(tls.keystore(), tls.truststore(), password);
    } finally {
      Arrays.fill(password, '\0');
    }
  }

  private static Supplier<Collection<InetSocketAddress>> addresses(ClusterFile file) {
    if (file.kubernetes().isEmpty()) {
      return file::members;
    }
    ClusterFile.Kubernetes kubernetes = file.kubernetes().get();
    return new TcpDiscoveryKubernetesIpFinder(
            new KubernetesConnectionConfiguration()
                .setNamespace(kubernetes.namespace())
                .setServiceName(kubernetes.service())
                .setDiscoveryPort(file.members().get(0).getPort())
                // Members that start together must see each other, or each founds a ring.
                .setIncludeNotReadyAddresses(true))
        ::getRegisteredAddresses;
  }
}
