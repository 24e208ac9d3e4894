package org.dbam.cluster.internal.greeting;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.util.Arrays;

/**
 * What a member says first on every connection to its discovery port, inside TLS if there is any.
 * Ignite alone would join any cluster that answers, and cannot tell that a second one exists.
 *
 * <p>The form must never change, since it is how one version learns that it has met another.
 *
 * @param index the member's place in its cluster file
 * @param ring the nodes that it is joined to
 */
public record Greeting(Identity identity, int index, Ring ring) {
  /** As long as the header of a TLS record, so that a member which expects one answers at once. */
  private static final byte[] KNOCK = "D-BAM".getBytes(US_ASCII);

  private static final byte TLS_ALERT = 0x15;

  /** Asks for the greeting at the other end of a new connection, and reads nothing beyond it. */
  public static Greeting ask(Socket socket) throws IOException {
    socket.getOutputStream().write(KNOCK);
    DataInputStream in = new DataInputStream(socket.getInputStream());
    byte[] start = new byte[KNOCK.length];
    in.readFully(start);
    if (!Arrays.equals(start, KNOCK)) {
      throw new ProtocolException(
          start[0] == TLS_ALERT
              ? "requires TLS with a trusted certificate, and this cluster file has no tls"
              : "is not a D-BAM member");
    }
    Identity identity = new Identity(in.readUTF(), in.readUTF(), in.readInt());
    return new Greeting(identity, in.readInt(), new Ring(in.readUTF(), in.readInt()));
  }

  /** Answers whoever has opened a connection. */
  public void answer(Socket socket) throws IOException {
    socket.getInputStream().readNBytes(KNOCK.length);
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    out.write(KNOCK);
    out.writeUTF(identity.name());
    out.writeUTF(identity.protocol());
    out.writeInt(identity.members());
    out.writeInt(index);
    out.writeUTF(ring.eldest());
    out.writeInt(ring.members());
    out.flush();
  }
}
