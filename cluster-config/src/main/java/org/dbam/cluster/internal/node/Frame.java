package org.dbam.cluster.internal.node;

import java.nio.ByteBuffer;
import org.apache.ignite.internal.direct.DirectMessageReader;
import org.apache.ignite.plugin.extensions.communication.Message;
import org.apache.ignite.plugin.extensions.communication.MessageFactory;
import org.apache.ignite.plugin.extensions.communication.MessageReader;
import org.apache.ignite.plugin.extensions.communication.MessageSerializer;
import org.apache.ignite.plugin.extensions.communication.MessageWriter;

/** Bytes as an Ignite message, which it copies to and from the socket without marshalling. */
final class Frame implements Message {
  /** Far from the type codes of Ignite's own messages, which refuses a clash at start-up. */
  private static final short TYPE = (short) 0xDBA0;

  private static final byte[] EMPTY = {};

  private byte[] bytes;

  /** While a frame is read: the length that its sender gave, and how much of it has arrived. */
  private int length = -1;

  private int arrived;

  Frame(byte[] bytes) {
    this.bytes = bytes;
  }

  static Frame empty() {
    return new Frame(EMPTY);
  }

  /** Teaches a node to read frames, and to skip the bytes of one that is longer than a limit. */
  static void register(MessageFactory factory, int limit) {
    factory.register(TYPE, Frame::empty, new Serializer(limit));
  }

  /** Returns how many bytes were skipped because there were too many, which is 0 or all. */
  int skipped() {
    return Math.max(0, length - bytes.length);
  }

  byte[] bytes() {
    return bytes;
  }

  @Override
  public short directType() {
    return TYPE;
  }

  /** Ignite calls each method once for every buffer that the frame spans, until it answers true. */
  private record Serializer(int limit) implements MessageSerializer {
    @Override
    public boolean writeTo(Message frame, MessageWriter writer) {
      if (!writer.isHeaderWritten()) {
        if (!writer.writeHeader(TYPE)) {
          return false;
        }
        writer.onHeaderWritten();
      }
      return writer.writeByteArray(((Frame) frame).bytes);
    }

    /** Reads an array by hand, since Ignite would allocate whatever length it is told. */
    @Override
    public boolean readFrom(Message message, MessageReader reader) {
      Frame frame = (Frame) message;
      if (frame.length < 0) {
        int length = reader.readInt();
        if (!reader.isLastRead()) {
          return false;
        }
        frame.length = Math.max(0, length);
        frame.bytes = length > limit ? EMPTY : new byte[frame.length];
      }
      ByteBuffer buffer = ((DirectMessageReader) reader).getBuffer();
      int count = Math.min(buffer.remaining(), frame.length - frame.arrived);
      if (frame.skipped() > 0) {
        buffer.position(buffer.position() + count);
      } else {
        buffer.get(frame.bytes, frame.arrived, count);
      }
      frame.arrived += count;
      return frame.arrived == frame.length;
    }
  }
}
