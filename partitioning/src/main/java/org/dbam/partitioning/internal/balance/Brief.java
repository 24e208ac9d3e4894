package org.dbam.partitioning.internal.balance;

/**
 * What a member is asked to hand over. Work is measured in shares of its own recent work.
 *
 * @param relief the member that takes what it has too much of
 * @param excessNodes how many nodes it has too many, or 0
 * @param excessWork how much work it has too much, or 0
 * @param nodeRoom how many nodes each member can take
 * @param workRoom how much work each member can take
 */
public record Brief(
    int relief, long excessNodes, double excessWork, long[] nodeRoom, double[] workRoom) {}
