package org.dbam.cluster.internal.greeting;

import java.util.Optional;

/**
 * What all the nodes of one cluster must agree on.
 *
 * @param protocol a digest of the messages that they can send
 * @param members how many the cluster file lists, which decides what a majority is
 */
public record Identity(String name, String protocol, int members) {
  /** Returns the fewest members that may go on. */
  public int majority() {
    return members / 2 + 1;
  }

  /** Says why a member that gave another identity is not of this cluster, if it is not. */
  public Optional<String> objectionTo(Identity other) {
    if (!name.equals(other.name)) {
      return Optional.of("belongs to cluster '%s', not '%s'".formatted(other.name, name));
    } else if (!protocol.equals(other.protocol)) {
      return Optional.of(
          "runs another version of D-BAM (protocol %s, not %s)"
              .formatted(other.protocol, protocol));
    } else if (members != other.members) {
      return Optional.of(
          "has a cluster file of %d members, not %d".formatted(other.members, members));
    }
    return Optional.empty();
  }
}
