package org.dbam.benchmarks.internal.projection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dbam.cluster.internal.codec.Codec;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.member.Member;

/** The traffic of a stretch of a run, by address and by kind of message. */
final class Ledger {
  private final Codec codec = new Codec(Protocol.of(Member.PROTOCOL));
  private final int emptyBatch = codec.encode(List.of(), 0).length;
  private final int client;
  private final Volume[] handled;
  private final Map<Class<?>, Volume> kinds = new HashMap<>();
  private Volume between = Volume.NONE;
  private long batches;

  Ledger(int members) {
    client = members;
    handled = new Volume[members + 1];
    Arrays.fill(handled, Volume.NONE);
  }

  /** Enters a batch, unless it is for its sender and so never travels. */
  void enter(int from, int to, List<Message> batch) {
    if (from == to) {
      return;
    }
    Volume total = Volume.NONE;
    for (Message message : batch) {
      Volume one = new Volume(1, codec.encode(List.of(message), 0).length - emptyBatch);
      kinds.merge(message.getClass(), one, Volume::plus);
      total = total.plus(one);
    }
    handled[from] = handled[from].plus(total);
    handled[to] = handled[to].plus(total);
    if (from != client && to != client) {
      between = between.plus(total);
      batches++;
    }
  }

  /** Returns what members sent to one another. */
  Volume betweenMembers() {
    return between;
  }

  /** Returns the number of batches in which they sent it. */
  long batches() {
    return batches;
  }

  /** Returns what the client sent and received. */
  Volume client() {
    return handled[client];
  }

  /** Returns what each member sent and received, the client's orders and its replies included. */
  List<Volume> members() {
    return List.of(handled).subList(0, client);
  }

  /** Returns all traffic, by the name of its record, such as {@code Order.Round}. */
  Map<String, Volume> kinds() {
    Map<String, Volume> named = new TreeMap<>();
    kinds.forEach(
        (kind, volume) ->
            named.put(
                kind.getName().substring(kind.getPackageName().length() + 1).replace('$', '.'),
                volume));
    return named;
  }
}
