package org.dbam.cluster.internal.greeting;

import java.net.InetAddress;
import java.net.InetSocketAddress;

/** What was found at one address. */
public sealed interface Sighting {
  InetSocketAddress address();

  /**
   * A member of this cluster.
   *
   * @param via the address of this host from which it was reached
   */
  record Greeted(InetSocketAddress address, Greeting greeting, InetAddress via)
      implements Sighting {}

  /** Something that will not have us, or that we will not have, however often we try. */
  record Refused(InetSocketAddress address, String reason) implements Sighting {}

  /** No word in the time allowed, as from a member that is frozen, cut off or only slow. */
  record Silent(InetSocketAddress address) implements Sighting {}

  /** Nothing, for now. */
  record Absent(InetSocketAddress address, String reason) implements Sighting {}
}
