package org.dbam.cluster.internal.network;

import java.util.List;
import java.util.function.Consumer;
import org.dbam.cluster.internal.codec.Codec;
import org.dbam.cluster.internal.codec.Protocol;
import org.dbam.partitioning.internal.transport.Message;

/**
 * Turns one address's batches into frames and back. It numbers the frames, so that one which is
 * lost or repeated is an error and not a wrong run.
 *
 * <p>The two directions share nothing: one thread may pack while others unpack.
 */
final class Endpoint {
  private final int self;
  private final Codec encoder;
  private final Codec decoder;
  private final int[] sent;
  private final int[] received;

  Endpoint(int self, int addresses, Protocol protocol) {
    this.self = self;
    encoder = new Codec(protocol);
    decoder = new Codec(protocol);
    sent = new int[addresses];
    received = new int[addresses];
  }

  /**
   * Hands over a batch as frames of at most {@code limit} bytes, which is nearly always one.
   *
   * @throws IllegalArgumentException if a single message is longer than that
   */
  void pack(int network, int to, List<Message> batch, int limit, Consumer<byte[]> wire) {
    byte[] frame = encoder.encode(batch, Envelope.BYTES);
    if (frame.length <= limit) {
      new Envelope(network, self, to, sent[to]++).writeTo(frame);
      wire.accept(frame);
    } else if (batch.size() > 1) {
      int half = batch.size() / 2;
      pack(network, to, batch.subList(0, half), limit, wire);
      pack(network, to, batch.subList(half, batch.size()), limit, wire);
    } else {
      throw new IllegalArgumentException(
          "a message (%s) has %d bytes, and the cluster's limit is %d"
              .formatted(batch.get(0).getClass().getSimpleName(), frame.length, limit));
    }
  }

  synchronized List<Message> unpack(Envelope envelope, byte[] frame) {
    int expected = received[envelope.from()]++;
    if (envelope.sequence() != expected) {
      throw new IllegalStateException(
          "batch %d arrived in place of batch %d".formatted(envelope.sequence(), expected));
    }
    return decoder.decode(frame, Envelope.BYTES);
  }
}
