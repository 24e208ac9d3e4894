package org.dbam.reaction;

import org.dbam.reaction.internal.remote.Venue;

/**
 * The members that a {@link Machine} can {@linkplain Machine.Builder#cluster run on}. {@code
 * cluster-config} has an {@code IgniteCluster} in this JVM, and a {@code RemoteCluster} of others.
 * Programs do not extend this class.
 */
public abstract class Cluster {
  private final Venue venue;

  /** Is for D-BAM's own modules, and may change in any release. */
  protected Cluster(Venue venue) {
    this.venue = venue;
  }

  /** Returns the number of members that a machine would have now. */
  public abstract int members();

  final Venue venue() {
    return venue;
  }
}
