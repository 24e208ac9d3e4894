package org.dbam.cluster.internal.config;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a cluster file says, checked, and with the defaults filled in.
 *
 * @param members each one's unresolved address
 * @param backups how many other members hold a copy of what each one stores
 * @param failureTimeout how long a member or a client may stay silent before it counts as lost
 * @param maxMessageBytes the size of the largest message that is sent or accepted
 * @param kubernetes where peers are found, or nothing if they use the addresses
 * @param tls the certificates for mutual TLS, or nothing if traffic is in the clear
 */
public record ClusterConfig(
    String name,
    List<InetSocketAddress> members,
    int backups,
    Duration failureTimeout,
    int maxMessageBytes,
    Optional<Kubernetes> kubernetes,
    Optional<Credentials> tls) {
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

  /** The Kubernetes service whose endpoints are the members. */
  public record Kubernetes(String namespace, String service) {
    private static Kubernetes of(Setting setting) {
      Section section = setting.section(List.of("namespace", "service"));
      return new Kubernetes(
          section.required("namespace").word(), section.required("service").word());
    }
  }

  /**
   * Reads a file, and the password from an environment.
   *
   * @throws ConfigError at the first fault
   */
  public static ClusterConfig read(Path file, Map<String, String> environment) {
    Section top = YamlFiles.read(file).section(KEYS);
    String name = top.required("name").word();
    List<InetSocketAddress> members = Addresses.of(top.required("members"));
    int backups = backups(top, members.size() - 1);
    Duration timeout =
        top.optional("failure-timeout").map(Quantities::duration).orElse(FAILURE_TIMEOUT);
    int bytes = top.optional("max-message").map(Quantities::bytes).orElse(MAX_MESSAGE_BYTES);
    Optional<Kubernetes> kubernetes = top.optional("kubernetes").map(Kubernetes::of);
    checkProtection(top, kubernetes.isPresent() || !Addresses.isLoopback(members.get(0)));
    Optional<Credentials> tls =
        top.optional("tls").map(setting -> new Credentials(setting, file, environment));
    return new ClusterConfig(name, members, backups, timeout, bytes, kubernetes, tls);
  }

  private static int backups(Section top, int most) {
    int count = top.optional("backups").map(Setting::count).orElse(Math.min(1, most));
    if (count > most) {
      throw top.required("backups")
          .error("each backup needs another member, so there can be at most " + most);
    }
    return count;
  }

  private static void checkProtection(Section top, boolean exposed) {
    Optional<Setting> insecure = top.optional("insecure").filter(Setting::flag);
    boolean encrypted = top.optional("tls").isPresent();
    if (encrypted && insecure.isPresent()) {
      throw insecure.get().error("insecure: true contradicts tls; remove one of them");
    }
    if (exposed && !encrypted && insecure.isEmpty()) {
      throw top.required("members")
          .error(
              "members off loopback need tls; to let anyone who can reach them join and read"
                  + " the state, say insecure: true");
    }
  }
}
