package org.dbam.cluster.internal.config;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and writes the addresses of members, without resolving any name. */
public final class Addresses {
  /** How many ports after its own a member may use. */
  public static final int FURTHER_PORTS = 9;

  private static final int HIGHEST_PORT = 65_535 - FURTHER_PORTS;

  /** A name has a letter, or else it is a mistyped number. */
  private static final Pattern HOST_NAME = Pattern.compile("(?=.*[A-Za-z])\\w[\\w.-]{0,252}");

  private Addresses() {}

  /** Returns the addresses, which are either all on loopback or all off it. */
  static List<InetSocketAddress> of(Setting members) {
    List<InetSocketAddress> addresses = new ArrayList<>();
    for (Setting member : members.items("a member")) {
      InetSocketAddress address = parse(member);
      for (int index = 0; index < addresses.size(); index++) {
        checkAgainst(member, address, addresses.get(index), index);
      }
      addresses.add(address);
    }
    return List.copyOf(addresses);
  }

  /** Says whether the text alone shows that only this machine can reach an address. */
  static boolean isLoopback(InetSocketAddress address) {
    return literal(canonicalHost(address)).filter(InetAddress::isLoopbackAddress).isPresent();
  }

  /** Returns {@code host:port}, with an IPv6 host in brackets. */
  public static String spell(InetSocketAddress address) {
    return HostAndPort.fromParts(address.getHostString(), address.getPort()).toString();
  }

  private static InetSocketAddress parse(Setting member) {
    String form = "host:port, such as 10.0.0.1:47500 or \"[::1]:47500\", with a port from 1 to ";
    HostAndPort parts;
    try {
      parts = HostAndPort.fromString(member.text());
    } catch (IllegalArgumentException e) {
      throw member.mustBe(form + HIGHEST_PORT);
    }
    int port = parts.getPortOrDefault(0);
    if (port < 1 || port > HIGHEST_PORT) {
      throw member.mustBe(form + HIGHEST_PORT);
    }
    String host = parts.getHost();
    Optional<InetAddress> literal = literal(host);
    if (literal.isEmpty() && !HOST_NAME.matcher(host).matches()) {
      throw member.error("'" + host + "' is neither a host name nor an IP address");
    }
    if (literal.filter(ip -> ip.isAnyLocalAddress() || ip.isMulticastAddress()).isPresent()) {
      throw member.error(host + " is not one host; give the address at which peers reach it");
    }
    return InetSocketAddress.createUnresolved(host, port);
  }

  private static void checkAgainst(
      Setting member, InetSocketAddress address, InetSocketAddress earlier, int index) {
    if (isLoopback(address) != isLoopback(earlier)) {
      throw member.error(
          "only one of this and member %d is on loopback, where other hosts cannot reach it"
              .formatted(index));
    }
    int distance = Math.abs(address.getPort() - earlier.getPort());
    if (distance <= FURTHER_PORTS && canonicalHost(address).equals(canonicalHost(earlier))) {
      throw member.error(
          distance == 0
              ? "this is the address of member %d too".formatted(index)
              : ("a member may use the nine ports after its own, so this one must be at least 10"
                      + " away from member %d at %s")
                  .formatted(index, spell(earlier)));
    }
  }

  private static String canonicalHost(InetSocketAddress address) {
    String host = address.getHostString().toLowerCase(Locale.ROOT);
    return host.equals("localhost")
        ? "127.0.0.1"
        : literal(host).map(InetAddresses::toAddrString).orElse(host);
  }

  /** A scope such as {@code %eth0} is left out, since it may name another host's interface. */
  private static Optional<InetAddress> literal(String host) {
    String bare = host.contains(":") ? host.replaceFirst("%.*", "") : host;
    return InetAddresses.isInetAddress(bare)
        ? Optional.of(InetAddresses.forString(bare))
        : Optional.empty();
  }
}
