package org.dbam.reaction.internal.remote;

/** A machine's way to the members of a cluster, which are in this JVM or in others. */
public sealed interface Venue permits Fabric, Provider {}
