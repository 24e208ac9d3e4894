package org.dbam.cluster.internal.node;

import java.util.UUID;

/**
 * One life of a member's or a client's Ignite node. A JVM that joins again is another peer.
 *
 * @param role which member or client it is, in all of its lives
 */
public record Peer(UUID node, Role role) {}
