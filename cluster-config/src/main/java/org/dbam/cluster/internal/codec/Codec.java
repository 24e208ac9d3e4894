package org.dbam.cluster.internal.codec;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.List;
import org.dbam.partitioning.internal.transport.Message;

/**
 * Writes and reads batches of one protocol's messages, and refuses every other class.
 *
 * <p>A message travels as a tree: a value that it holds twice is written twice. One thread at a
 * time uses a codec.
 */
public final class Codec {
  private static final int INITIAL_BUFFER = 4096;

  /** A buffer that a rare large batch has grown beyond this is not kept. */
  private static final int RETAINED_BUFFER = 1 << 20;

  private final Kryo kryo = new OneListKryo();
  private final Output output = new Output(INITIAL_BUFFER, -1);

  /** Makes a codec that agrees with every other codec of the protocol. */
  public Codec(Protocol protocol) {
    kryo.setRegistrationRequired(true);
    kryo.setReferences(false);
    // Without references and unregistered names, Kryo has no state to reset after each message.
    kryo.setAutoReset(false);
    kryo.register(List.class, new ListSerializer());
    for (Class<?> type : protocol.classes()) {
      if (type.isRecord()) {
        kryo.register(type, RecordSerializer.of(type));
      } else if (type.isEnum() || type.isArray()) {
        kryo.register(type);
      }
    }
  }

  /** Returns the bytes of a batch, after {@code offset} bytes left for the caller to fill. */
  public byte[] encode(List<Message> batch, int offset) {
    output.setPosition(offset);
    output.writeVarInt(batch.size(), true);
    for (Message message : batch) {
      kryo.writeClassAndObject(output, message);
    }
    byte[] bytes = output.toBytes();
    if (bytes.length > RETAINED_BUFFER) {
      output.setBuffer(new byte[INITIAL_BUFFER], -1);
    }
    return bytes;
  }

  /** Returns the batch that fills {@code bytes} from {@code offset} on. */
  public List<Message> decode(byte[] bytes, int offset) {
    Input input = new Input(bytes, offset, bytes.length - offset);
    int size = ListSerializer.readSize(input);
    List<Message> batch = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      batch.add((Message) kryo.readClassAndObject(input));
    }
    if (input.position() != bytes.length) {
      throw new KryoException("a batch has bytes after its last message");
    }
    return batch;
  }

  /** A Kryo to which all lists are one class, since declarations do not say which will be sent. */
  private static final class OneListKryo extends Kryo {
    @Override
    @SuppressWarnings("rawtypes") // As Kryo declares it.
    public Registration getRegistration(Class type) {
      Registration known = getClassResolver().getRegistration(type);
      return known != null
          ? known
          : super.getRegistration(List.class.isAssignableFrom(type) ? List.class : type);
    }
  }
}
