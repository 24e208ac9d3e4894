package org.dbam.cluster;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dbam.cluster.internal.config.Addresses;
import org.dbam.cluster.internal.config.ConfigError;
import org.dbam.cluster.internal.config.KeyStores;
import org.dbam.cluster.internal.config.Quantities;
import org.dbam.cluster.internal.config.Section;
import org.dbam.cluster.internal.config.Setting;
import org.dbam.cluster.internal.config.YamlFiles;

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
  private static final List<String> KEYS =
      List.of(
          "name",
          "members",
          "backups",
          "failure-timeout",
          "max-message",
          "tls",
          "insecure",
          "kubernetes");
  private static final Duration FAILURE_TIMEOUT = Duration.ofSeconds(10);
  private static final int MAX_MESSAGE_BYTES = 256 << 20;

  private final String name;
  private final List<InetSocketAddress> members;
  private final int backups;
  private final Duration failureTimeout;
  private final int maxMessageBytes;
  private final Optional<Tls> tls;
  private final Optional<Kubernetes> kubernetes;

  private ClusterFile(Section top, Path file, Map<String, String> environment) {
    name = top.required("name").word();
    members = Addresses.of(top.required("members"));
    backups = top.optional("backups").map(this::backups).orElse(Math.min(1, members.size() - 1));
    failureTimeout =
        top.optional("failure-timeout").map(Quantities::duration).orElse(FAILURE_TIMEOUT);
    maxMessageBytes = top.optional("max-message").map(Quantities::bytes).orElse(MAX_MESSAGE_BYTES);
    kubernetes = top.optional("kubernetes").map(Kubernetes::new);
    checkProtection(top);
    tls = top.optional("tls").map(setting -> new Tls(setting, file, environment));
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
      return new ClusterFile(YamlFiles.read(file).section(KEYS), file, environment);
    } catch (ConfigError error) {
      throw new ClusterFileException(error.describe(file));
    }
  }

  /** Returns the name, on which members and clients must agree. */
  public String name() {
    return name;
  }

  /** Returns each member's unresolved address. It may also use the nine ports after that one. */
  public List<InetSocketAddress> members() {
    return members;
  }

  /** Returns how many other members hold a copy of what each one stores. */
  public int backups() {
    return backups;
  }

  /** Returns how long a member or a client may stay silent before it counts as lost. */
  public Duration failureTimeout() {
    return failureTimeout;
  }

  /** Returns the size of the largest message that is sent or accepted. */
  public int maxMessageBytes() {
    return maxMessageBytes;
  }

  /** Returns the certificates for mutual TLS, or nothing if traffic is in the clear. */
  public Optional<Tls> tls() {
    return tls;
  }

  /** Returns the service through which peers are found, or nothing if they use the addresses. */
  public Optional<Kubernetes> kubernetes() {
    return kubernetes;
  }

  @Override
  public String toString() {
    return "ClusterFile[%s, members=%d]".formatted(name, members.size());
  }

  private int backups(Setting setting) {
    int count = setting.count();
    if (count >= members.size()) {
      throw setting.error(
          "each backup needs another member, so there can be at most " + (members.size() - 1));
    }
    return count;
  }

  private void checkProtection(Section top) {
    Optional<Setting> insecure = top.optional("insecure").filter(Setting::flag);
    boolean encrypted = top.optional("tls").isPresent();
    if (encrypted && insecure.isPresent()) {
      throw insecure.get().error("insecure: true contradicts tls; remove one of them");
    }
    boolean exposed = kubernetes.isPresent() || !Addresses.isLoopback(members.get(0));
    if (exposed && !encrypted && insecure.isEmpty()) {
      throw top.required("members")
          .error(
              "members off loopback need tls; to let anyone who can reach them join and read"
                  + " the state, say insecure: true");
    }
  }

  /** What proves this side to its peers, and whom it trusts. */
  public static final class Tls {
    private final Path keystore;
    private final Path truststore;
    private final String password;

    private Tls(Setting setting, Path file, Map<String, String> environment) {
      Section section = setting.section(List.of("keystore", "truststore", "password-env"));
      Setting keys = section.required("keystore");
      Setting trusted = section.required("truststore");
      password = KeyStores.password(section.required("password-env"), environment);
      keystore = KeyStores.locate(keys, file, password);
      truststore = KeyStores.locate(trusted, file, password);
    }

    /** Returns the store with this side's key and certificate. */
    public Path keystore() {
      return keystore;
    }

    /** Returns the store with the certificates that peers' certificates must be signed by. */
    public Path truststore() {
      return truststore;
    }

    /** Returns a fresh copy of the password of both stores. */
    public char[] password() {
      return password.toCharArray();
    }

    @Override
    public String toString() {
      return "Tls[keystore=%s, truststore=%s]".formatted(keystore, truststore);
    }
  }

  /** The Kubernetes service whose endpoints are the members. */
  public static final class Kubernetes {
    private final String namespace;
    private final String service;

    private Kubernetes(Setting setting) {
      Section section = setting.section(List.of("namespace", "service"));
      namespace = section.required("namespace").word();
      service = section.required("service").word();
    }

    /** Returns the namespace of the service. */
    public String namespace() {
      return namespace;
    }

    /** Returns the name of the service. */
    public String service() {
      return service;
    }

    @Override
    public String toString() {
      return "Kubernetes[%s/%s]".formatted(namespace, service);
    }
  }
}
