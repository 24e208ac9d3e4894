package org.dbam.reaction.internal.epoch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.dbam.core.Value;

/**
 * Writes the numbers, text and values of the stored formats, which {@link ByteSource} reads. A
 * number takes seven bits a byte, lowest first, with its sign in the lowest bit.
 */
public final class ByteSink {
  static final int INT = 0;
  static final int REAL = 1;
  static final int TEXT = 2;

  private static final int LONGEST_NUMBER = 10;

  private byte[] bytes = new byte[256];
  private int size;

  public ByteSink number(long number) {
    reserve(LONGEST_NUMBER);
    long rest = number << 1 ^ number >> 63;
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  public ByteSink flag(boolean flag) {
    return number(flag ? 1 : 0);
  }

  public ByteSink real(double real) {
    return number(Double.doubleToLongBits(real));
  }

  public ByteSink text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    number(encoded.length).reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  public ByteSink value(Value value) {
    if (value instanceof Value.Text text) {
      return number(TEXT).text(text.value());
    }
    return value instanceof Value.Real real
        ? number(REAL).real(real.value())
        : number(INT).number(value.asLong());
  }

  public ByteSink numbers(long[] numbers) {
    number(numbers.length);
    Arrays.stream(numbers).forEach(this::number);
    return this;
  }

  /** Writes how many elements there are, and has an action write each. */
  public <T> ByteSink list(Collection<T> elements, Consumer<T> action) {
    number(elements.size());
    elements.forEach(action);
    return this;
  }

  public int size() {
    return size;
  }

  /** Returns what has been written, and starts afresh. */
  public byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, size);
    size = 0;
    return taken;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
