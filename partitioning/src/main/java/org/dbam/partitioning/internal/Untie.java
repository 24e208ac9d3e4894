package org.dbam.partitioning.internal;

import org.dbam.partitioning.internal.transport.Message;

/**
 * Tells the owner of a hub that the sender has nothing attached to it any more.
 *
 * @param clock the sender's logical clock, since a reaction that relies on the hub being empty must
 *     come after the one that emptied it
 */
public record Untie(long hub, long tenure, long clock) implements Message {}
