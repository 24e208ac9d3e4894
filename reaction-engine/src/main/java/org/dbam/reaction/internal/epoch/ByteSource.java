package org.dbam.reaction.internal.epoch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.dbam.core.Value;

/** Reads what a {@link ByteSink} wrote, from bytes whose checksum has been found right. */
public final class ByteSource {
  private final byte[] bytes;
  private int position;

  public ByteSource(byte[] bytes) {
    this.bytes = bytes;
  }

  public long number() {
    long bits = 0;
    int shift = 0;
    byte next;
    do {
      next = bytes[position++];
      bits |= (next & 0x7FL) << shift;
      shift += 7;
    } while (next < 0);
    return bits >>> 1 ^ -(bits & 1);
  }

  public int count() {
    return Math.toIntExact(number());
  }

  public boolean flag() {
    return number() != 0;
  }

  public double real() {
    return Double.longBitsToDouble(number());
  }

  public String text() {
    int length = count();
    position += length;
    return new String(bytes, position - length, length, UTF_8);
  }

  public Value value() {
    return switch (count()) {
      case ByteSink.TEXT -> new Value.Text(text());
      case ByteSink.REAL -> new Value.Real(real());
      default -> new Value.Int(number());
    };
  }

  public long[] numbers() {
    long[] numbers = new long[count()];
    Arrays.setAll(numbers, unused -> number());
    return numbers;
  }

  public <T> List<T> list(Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      elements.add(element.get());
    }
    return elements;
  }
}
