package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Gives out identities. Each member has those of one residue, so none needs to ask another. */
final class Mint implements IntToLongFunction {
  private final int stride;
  private long next;

  Mint(int members) {
    stride = members;
  }

  void startAt(long identity) {
    next = identity;
  }

  /** Returns an identity that is yet to be spent, counting from the next. */
  @Override
  public long applyAsLong(int position) {
    return next + (long) position * stride;
  }

  /** Returns so many of the identities that are yet to be spent. */
  long[] peek(int count) {
    long[] identities = new long[count];
    Arrays.setAll(identities, this);
    return identities;
  }

  void spend(int identities) {
    next = applyAsLong(identities);
  }

  /** Returns identities that are spent when first asked for, and are the same when asked again. */
  IntToLongFunction reserve() {
    LongArrayList reserved = new LongArrayList(0);
    return position -> {
      while (reserved.size() <= position) {
        reserved.add(next);
        spend(1);
      }
      return reserved.getLong(position);
    };
  }
}
