package org.dbam.cluster;

import java.util.List;

/**
 * What a cluster's members were doing when they were asked.
 *
 * @param name the cluster's name
 * @param running whether a client holds the members for a run
 * @param members one for each member in the cluster file, in its order
 */
public record ClusterStatus(String name, boolean running, List<Member> members) {
  /** Makes a status, with a copy of the list. */
  public ClusterStatus {
    members = List.copyOf(members);
  }

  /**
   * One member's figures, which are all 0 if it is down. Those of its engine are 0 between runs,
   * and start again when a member is lost or added. Bytes count from the member's start.
   *
   * @param index its place in the cluster file, from 0
   * @param address its address in the cluster file, as {@code host:port}
   * @param up whether it answered
   * @param nodes the nodes of the state that it holds
   * @param reactions those that it fired or proposed
   * @param distributed those of them that spanned members
   * @param aborts its proposals that were refused
   * @param messagesSent its engine's messages to other members
   * @param messagesReceived its engine's messages from other members
   * @param bytesSent all that it sent to members and clients, epochs included
   * @param bytesReceived all that it received from them
   * @param heapUsed the bytes of its heap that are in use
   * @param heapMax the most bytes that its heap may grow to
   */
  public record Member(
      int index,
      String address,
      boolean up,
      long nodes,
      long reactions,
      long distributed,
      long aborts,
      long messagesSent,
      long messagesReceived,
      long bytesSent,
      long bytesReceived,
      long heapUsed,
      long heapMax) {}
}
