package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Reply.Exchange;

/** A transport that counts what passes between members, from which the client sees it is quiet. */
final class Post implements Transport {
  /** A report names at most so many peers, or the client would read the square of the members. */
  private static final int MOST_LISTED = 6;

  private final Transport transport;
  private final int self;

  /** The messages to and from each member that the client has yet to hear of. */
  private final int[] sent;

  private final int[] received;
  private final IntArrayList correspondents = new IntArrayList();
  private final long[] everSent;
  private long allReceived;

  Post(Transport transport) {
    this.transport = transport;
    self = transport.self();
    sent = new int[transport.members()];
    received = new int[transport.members()];
    everSent = new long[transport.members()];
  }

  void countReceipt(int from) {
    note(from);
    received[from]++;
    allReceived++;
  }

  long sent() {
    return Arrays.stream(everSent).sum();
  }

  long[] sentToEach() {
    return everSent.clone();
  }

  long received() {
    return allReceived;
  }

  /** Returns what has passed since this was last asked, for just the members that it concerns. */
  List<Exchange> takeExchanges() {
    if (correspondents.isEmpty()) {
      return List.of();
    }
    List<Exchange> exchanges = new ArrayList<>(correspondents.size());
    int sentToAll = 0;
    int receivedFromAll = 0;
    while (!correspondents.isEmpty()) {
      int peer = correspondents.popInt();
      exchanges.add(new Exchange(peer, sent[peer], received[peer]));
      sentToAll += sent[peer];
      receivedFromAll += received[peer];
      sent[peer] = 0;
      received[peer] = 0;
    }
    return exchanges.size() <= MOST_LISTED
        ? exchanges
        : List.of(new Exchange(Exchange.MANY, sentToAll, receivedFromAll));
  }

  void reply(Reply reply) {
    transport.send(members(), reply);
  }

  @Override
  public int self() {
    return self;
  }

  @Override
  public int members() {
    return sent.length;
  }

  @Override
  public void send(int to, Message message) {
    note(to);
    sent[to]++;
    everSent[to]++;
    transport.send(to, message);
  }

  @Override
  public void flush() {
    transport.flush();
  }

  private void note(int peer) {
    if (sent[peer] == 0 && received[peer] == 0) {
      correspondents.add(peer);
    }
  }
}
