package org.dbam.partitioning.internal.view;

/**
 * What one member has of a hub.
 *
 * @param owned whether the member owns it, and so knows the other holders
 * @param listed whether all its children on that member are told along with it
 */
public record Holding(long hub, int degree, boolean owned, int[] holders, boolean listed) {}
