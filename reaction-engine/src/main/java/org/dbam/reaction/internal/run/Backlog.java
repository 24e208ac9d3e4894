package org.dbam.reaction.internal.run;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntMaps;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import org.dbam.reaction.internal.member.Reply.Exchange;

/**
 * The channels whose two ends have reported different numbers of messages (Mattern's channel
 * counting). It costs the channels that are used, and not the square of the number of members.
 */
final class Backlog {
  /** For each such channel, by how many the sender's count is ahead of the receiver's. */
  private final Long2IntOpenHashMap excess = new Long2IntOpenHashMap();

  /** Counts what a member has reported. */
  void add(int member, List<Exchange> exchanges) {
    for (int index = 0; index < exchanges.size(); index++) {
      Exchange exchange = exchanges.get(index);
      add(member, exchange.peer(), exchange.sent());
      add(exchange.peer(), member, -exchange.received());
    }
  }

  /** Says whether nothing is in flight, and nobody can have been woken since reporting. */
  boolean isEmpty() {
    return excess.isEmpty();
  }

  /** Returns the members whose last reports are known to be out of date. */
  int[] laggards() {
    BitSet laggards = new BitSet();
    for (Long2IntMap.Entry entry : Long2IntMaps.fastIterable(excess)) {
      long channel = entry.getLongKey();
      laggards.set((int) (entry.getIntValue() > 0 ? channel : channel >> Integer.SIZE));
    }
    return laggards.stream().toArray();
  }

  private void add(int from, int to, int messages) {
    long channel = (long) from << Integer.SIZE | to;
    if (messages != 0 && excess.addTo(channel, messages) == -messages) {
      excess.remove(channel);
    }
  }
}
