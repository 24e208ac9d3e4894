package org.dbam.reaction.internal.run;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntMaps;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.reaction.internal.member.Reply.Exchange;

/**
 * Tells from the members' reports, which they send when idle, whether the network is quiet.
 *
 * <p>It keeps the channels whose two ends have reported different numbers of messages. If there are
 * none, nothing is in flight and nobody can have been woken since reporting (Mattern's channel
 * counting). Once a member has reported only its totals, it takes a wave more: one in which
 * everyone reports, nobody has sent or received since the last, and the totals agree (his four
 * counters).
 */
final class Quiescence {
  private static final int[] NOBODY = {};

  private final int members;

  /** For each such channel, by how many the sender's count is ahead of the receiver's. */
  private final Long2IntOpenHashMap excess = new Long2IntOpenHashMap();

  private long inFlight;
  private boolean onlyTotals;

  /** Whether this wave asks everyone, and none has had anything to count so far. */
  private boolean still;

  Quiescence(int members) {
    this.members = members;
  }

  /** Learns that so many members are being asked to report. */
  void beginWave(int asked) {
    still = asked == members;
  }

  /** Counts what a member has reported. */
  void add(int member, List<Exchange> exchanges) {
    for (int index = 0; index < exchanges.size(); index++) {
      Exchange exchange = exchanges.get(index);
      still = false;
      inFlight += exchange.sent() - exchange.received();
      if (exchange.peer() == Exchange.MANY) {
        onlyTotals = true;
      } else {
        add(member, exchange.peer(), exchange.sent());
        add(exchange.peer(), member, -exchange.received());
      }
    }
  }

  /** Ends a wave, and returns the members to ask again, who are none if the network is quiet. */
  int[] endWave() {
    if (onlyTotals && !(still && inFlight == 0)) {
      return IntStream.range(0, members).toArray();
    }
    if (onlyTotals) {
      onlyTotals = false;
      excess.clear();
    }
    return excess.isEmpty() ? NOBODY : laggards();
  }

  private int[] laggards() {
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
