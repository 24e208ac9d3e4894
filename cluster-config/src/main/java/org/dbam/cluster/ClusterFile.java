package org.dbam.cluster;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dbam.cluster.internal.config.ClusterConfig;
import org.dbam.cluster.internal.config.ConfigError;
import org.dbam.cluster.internal.config.Credentials;

/**
 * The description of a cluster that its members and clients share, as {@code docs/cluster.md} gives
 * it:
 *
 * <pre>
 * name: lab
 * members: [10.0.0.1:47500, 10.0.0.2:47500, 10.0.0.3:47500]
 * tls: {keystore: member.p12, truststore: ca.p12, password-env: DBAM_TLS_PASSWORD}
 * </pre>
 *
 * <p>It is immutable and always valid. Reading one uses no network, not even to resolve a name.
 */
public final class ClusterFile {
  private final ClusterConfig config;

  private ClusterFile(ClusterConfig config) {
    this.config = config;
  }

  /**
   * Reads a file in YAML, and the password from this process's environment.
   *
   * @throws ClusterFileException if the file, or a key store that it names, cannot be used
   */
  public static ClusterFile read(Path file) {
    return read(file, System.getenv());
  }

  /** As {@link #read(Path)}, but looks for the variable that holds the password in a given map. */
  public static ClusterFile read(Path file, Map<String, String> environment) {
    try {
      return new ClusterFile(ClusterConfig.read(file, environment));
    } catch (ConfigError error) {
      throw new ClusterFileException(error.describe(file));
    }
  }

  /** Returns the name, on which members and clients must agree. */
  public String name() {
    return config.name();
  }

  /** Returns each member's unresolved address. It may also use the nine ports after that one. */
  public List<InetSocketAddress> members() {
    return config.members();
  }

  /** Returns the key stores for mutual TLS, or nothing if traffic is in the clear. */
  public Optional<Tls> tls() {
    return config.tls().map(Tls::new);
  }

  @Override
  public String toString() {
    return "ClusterFile[%s, members=%d]".formatted(name(), members().size());
  }

  ClusterConfig config() {
    return config;
  }

  /** The files that prove this side to its peers, and say whom it trusts. */
  public static final class Tls {
    private final Credentials credentials;

    private Tls(Credentials credentials) {
      this.credentials = credentials;
    }

    /** Returns the store with this side's key and certificate. */
    public Path keystore() {
      return credentials.keystore();
    }

    /** Returns the store with the certificates that peers' certificates must be signed by. */
    public Path truststore() {
      return credentials.truststore();
    }

    @Override
    public String toString() {
      return "Tls[keystore=%s, truststore=%s]".formatted(keystore(), truststore());
    }
  }
}
