package org.dbam.cluster.internal.session;

import java.nio.ByteBuffer;
import java.util.List;
import org.dbam.cluster.internal.codec.Codec;
import org.dbam.cluster.internal.codec.Protocol;

/** Turns control messages into frames that no channel takes for its own. Any thread may use it. */
final class ControlCodec {
  private static final Protocol PROTOCOL = Protocol.of(List.of(Control.class));

  /** Stands where a batch has the number of its network, which is never negative. */
  private static final int MARK = -2;

  private final Codec codec = new Codec(PROTOCOL);

  /** Returns a digest of all that members and clients can say to each other. */
  static String fingerprint() {
    return PROTOCOL.fingerprint() + Deployment.PROTOCOL.fingerprint();
  }

  static boolean isControl(byte[] frame) {
    return frame.length >= Integer.BYTES && ByteBuffer.wrap(frame).getInt() == MARK;
  }

  synchronized byte[] encode(Control control) {
    byte[] frame = codec.encode(List.of(control), Integer.BYTES);
    ByteBuffer.wrap(frame).putInt(MARK);
    return frame;
  }

  synchronized Control decode(byte[] frame) {
    return (Control) codec.decode(frame, Integer.BYTES).get(0);
  }
}
