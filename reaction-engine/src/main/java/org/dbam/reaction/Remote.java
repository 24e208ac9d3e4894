package org.dbam.reaction;

import org.dbam.reaction.internal.remote.Provider;

/**
 * Members that run in other JVMs, and may be lost. A {@link Machine} on them stores its run in
 * epochs, and goes on from the last one while a majority of them is left. {@code cluster-config}
 * implements this, and nothing else should.
 */
public interface Remote {
  /** Returns the machine's way to them, which is outside the public API. */
  Provider provider();
}
