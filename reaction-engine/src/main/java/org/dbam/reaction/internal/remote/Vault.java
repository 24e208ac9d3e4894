package org.dbam.reaction.internal.remote;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where one session's pages are kept, with copies on several members. Each method may wait, but not
 * for ever: it throws {@link MemberLostException} if a loss gets in its way.
 */
public interface Vault {
  /** Names a page of a member's part as one epoch stored it. No key is ever written twice. */
  record Key(int epoch, int member, int page) {}

  /** Returns once every copy of each page is stored. */
  void put(Map<Key, byte[]> pages);

  /** Returns a page, or null if every copy of it has been lost. */
  byte @Nullable [] get(Key key);

  void remove(Collection<Key> keys);
}
