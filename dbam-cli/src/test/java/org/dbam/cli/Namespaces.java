package org.dbam.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Hosts that are Linux network namespaces, joined by a bridge in one more. Nothing is added to the
 * machine's own network. A namespace has no name, and lasts as long as a process that waits for
 * input from this JVM, so even a test that is killed leaves none behind.
 */
final class Namespaces implements Network {
  private final List<Process> holders = new ArrayList<>();
  private final int hosts;

  /** Says whether this process may make namespaces with bridges, which takes root. */
  static boolean areAllowed() throws InterruptedException {
    try {
      String probe = "nsenter --version && ip link add name probe type bridge";
      return Child.run(new ProcessBuilder("unshare", "--net", "sh", "-c", probe)).status() == 0;
    } catch (IOException noSuchCommand) {
      return false;
    }
  }

  Namespaces(int hosts) throws IOException, InterruptedException {
    this.hosts = hosts;
    for (int each = 0; each <= hosts; each++) {
      Process holder = new ProcessBuilder("unshare", "--net", "sh", "-c", "echo; exec cat").start();
      holders.add(holder);
      // Until it has spoken, it may still be in the machine's own namespace.
      if (holder.getInputStream().read() < 0) {
        throw new IOException("unshare failed");
      }
    }
    ip(hosts, "link add name near up type bridge", "link add name far up type bridge");
    for (int host = 0; host < hosts; host++) {
      ip(
          hosts,
          "link add name host%d type veth peer name eth0 netns %d"
              .formatted(host, holders.get(host).pid()),
          "link set dev host%d master near up".formatted(host));
      ip(
          host,
          "address add " + ipOf(host) + "/24 dev eth0",
          "link set dev eth0 up",
          "link set dev lo up");
    }
  }

  /** Parts some hosts from the rest, or none to heal. Packets across vanish without a word. */
  void split(Set<Integer> far) throws IOException, InterruptedException {
    String[] commands = new String[hosts];
    for (int host = 0; host < hosts; host++) {
      commands[host] =
          "link set dev host%d master %s".formatted(host, far.contains(host) ? "far" : "near");
    }
    ip(hosts, commands);
  }

  @Override
  public String address(int host) {
    return ipOf(host) + ":47500";
  }

  @Override
  public List<String> on(int host) {
    return List.of("nsenter", "--net", "--target", Long.toString(holders.get(host).pid()));
  }

  @Override
  public void close() {
    holders.forEach(Process::destroyForcibly);
  }

  private static String ipOf(int host) {
    return "192.0.2." + (host + 1);
  }

  private void ip(int host, String... commands) throws IOException, InterruptedException {
    String script = "ip " + String.join(" && ip ", commands);
    Child.run(new ProcessBuilder(Outcome.words(on(host), "sh", "-c", script))).succeeded();
  }
}
