package org.dbam.cluster.internal.session;

/** A member's figures over JMX, which are those of {@link org.dbam.cluster.ClusterStatus}. */
public interface MemberMXBean {
  boolean isUp();

  boolean isRunning();

  String getAddress();

  long getNodes();

  long getReactions();

  long getDistributed();

  long getAborts();

  long getMessagesSent();

  long getMessagesReceived();

  long getBytesSent();

  long getBytesReceived();

  long getHeapUsed();

  long getHeapMax();
}
