package org.dbam.reaction.internal.remote;

/**
 * What a member holds and has done in its current deployment.
 *
 * @param reactions those that it fired or proposed
 * @param distributed those of them that spanned members
 * @param sent its messages to other members
 */
public record Gauges(
    long nodes, long reactions, long distributed, long aborts, long sent, long received) {
  public static final Gauges IDLE = new Gauges(0, 0, 0, 0, 0, 0);
}
