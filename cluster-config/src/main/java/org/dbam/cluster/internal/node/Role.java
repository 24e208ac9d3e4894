package org.dbam.cluster.internal.node;

import java.util.UUID;

/**
 * What a JVM is to its cluster.
 *
 * @param index a member's place in the cluster file, or -1 for a client
 * @param name tells it from all other members and clients
 */
public record Role(int index, String name) {
  /** Returns the role of the member at a place in the cluster file. */
  public static Role member(int index) {
    return new Role(index, "member " + index);
  }

  /** Returns a role that no client has had before. */
  public static Role newClient() {
    return new Role(-1, UUID.randomUUID().toString());
  }

  public boolean isMember() {
    return index >= 0;
  }

  @Override
  public String toString() {
    return isMember() ? name : "the client";
  }
}
