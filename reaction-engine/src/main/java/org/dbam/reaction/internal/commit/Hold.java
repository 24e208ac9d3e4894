package org.dbam.reaction.internal.commit;

/** A lock that a proposal needs on one member, packed in a long. */
final class Hold {
  private static final Access[] ACCESSES = Access.values();
  private static final int ACCESS_MASK = 3;
  private static final int OWNED = 4;
  private static final int FLAG_BITS = 3;

  private Hold() {}

  static long of(long identity, Access access) {
    return identity << FLAG_BITS | access.ordinal();
  }

  /** Returns a hold for attaching to a hub, which the member must still own. */
  static long onOwned(long identity) {
    return of(identity, Access.ATTACH) | OWNED;
  }

  static long identity(long hold) {
    return hold >> FLAG_BITS;
  }

  static Access access(long hold) {
    return ACCESSES[(int) hold & ACCESS_MASK];
  }

  static boolean needsOwner(long hold) {
    return (hold & OWNED) != 0;
  }
}
