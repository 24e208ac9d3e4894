package org.dbam.cluster.internal.mesh;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Cuts a long frame into pieces, and joins those from one peer. Sent whole, it would pass the bound
 * on what is queued, and hold up the beats behind it for so long that its sender seemed lost.
 */
final class Pieces {
  /** The senders on a link, whose pieces may come between each other's. */
  enum Lane {
    SENT,
    POSTED
  }

  /** No frame on a socket is longer. */
  static final int LONGEST = 256 << 10;

  /** The first int of a piece. Then come its lane, the length of the whole, and its offset. */
  private static final int MARK = -3;

  private static final int HEADER = 4 * Integer.BYTES;

  private final int limit;
  private final Map<Lane, byte[]> unfinished = new EnumMap<>(Lane.class);

  /** Prepares to join frames of at most so many bytes. */
  Pieces(int limit) {
    this.limit = limit;
  }

  /** Hands over a frame as it is if it is short, and otherwise piece by piece. */
  static void cut(byte[] frame, Lane lane, Consumer<byte[]> socket) {
    if (frame.length <= LONGEST) {
      socket.accept(frame);
      return;
    }
    int offset = 0;
    while (offset < frame.length) {
      int count = Math.min(LONGEST - HEADER, frame.length - offset);
      ByteBuffer piece = ByteBuffer.allocate(HEADER + count);
      piece.putInt(MARK).putInt(lane.ordinal()).putInt(frame.length).putInt(offset);
      socket.accept(piece.put(frame, offset, count).array());
      offset += count;
    }
  }

  /**
   * Takes what came from the socket. A frame that its sender gave up is dropped by the next.
   *
   * @param whole takes each frame that is complete
   * @param tooLong hears once of each frame over the limit, for which nothing is allocated
   */
  void join(byte[] arrived, Consumer<byte[]> whole, IntConsumer tooLong) {
    ByteBuffer piece = ByteBuffer.wrap(arrived);
    if (arrived.length < HEADER || piece.getInt() != MARK) {
      whole.accept(arrived);
      return;
    }
    Lane lane = Lane.values()[piece.getInt()];
    int length = piece.getInt();
    int offset = piece.getInt();
    if (offset == 0) {
      unfinished.remove(lane);
      if (length > limit) {
        tooLong.accept(length);
      } else {
        unfinished.put(lane, new byte[length]);
      }
    }
    byte[] frame = unfinished.get(lane);
    if (frame != null) {
      int count = piece.remaining();
      piece.get(frame, offset, count);
      if (offset + count == frame.length) {
        unfinished.remove(lane);
        whole.accept(frame);
      }
    }
  }
}
