package org.dbam.reaction.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * A cursor over the lines of a stream that are not blank. Each line is parsed on its own, straight
 * from the buffer, so that damage to one is never blamed on the next.
 */
public final class Lines {
  /** Reads a value from the fields of a line's object. */
  @FunctionalInterface
  public interface Grammar<T> {
    T read(Fields fields) throws IOException, MalformedLine;
  }

  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

  /** How much of a line an excerpt shows on each side of the caret. */
  private static final int REACH = 60;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int filled;
  private int start;
  private int end;
  private int next;
  private long number;

  public Lines(InputStream in) {
    this.in = in;
  }

  /** Moves to the next line, which may have at most so many bytes. Returns false at the end. */
  public boolean advance(int longest) throws IOException, MalformedLine {
    while (scan(longest)) {
      if (number == 1 && startsWithMark()) {
        start += BYTE_ORDER_MARK.length;
      }
      if (!isBlank()) {
        return true;
      }
    }
    return false;
  }

  /** Says whether the whole of the next line has been read, so that moving to it cannot block. */
  public boolean isNextAtHand() {
    boolean blank = true;
    for (int at = next; at < filled; at++) {
      if (buffer[at] == '\n' && !blank) {
        return true;
      }
      blank &= buffer[at] == '\n' || isSpace(buffer[at]);
    }
    return false;
  }

  /** Passes over what is left of a line that was too long. */
  public void skipRest() throws IOException {
    start = 0;
    end = 0;
    next = 0;
    do {
      filled = Math.max(0, in.read(buffer));
      for (int at = 0; at < filled && next == 0; at++) {
        next = buffer[at] == '\n' ? at + 1 : 0;
      }
    } while (filled > 0 && next == 0);
  }

  /** Returns the number of this line, counting from 1. */
  public long number() {
    return number;
  }

  /** Parses this line, which must be one JSON object. */
  public <T> T parse(Grammar<T> grammar) throws IOException, MalformedLine {
    try (JsonParser json = Json.parser(buffer, start, end - start)) {
      Fields fields = Fields.ofLine(json);
      T value = grammar.read(fields);
      fields.endLine();
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      long offset = location == null ? 0 : location.getByteOffset();
      throw new MalformedLine(
          offset,
          offset >= end - start
              ? "the line is cut short"
              : "the line is not valid JSON, near column " + column((int) offset));
    }
  }

  /** Returns the column of a byte of this line, counting from 1. */
  public int column(int offset) {
    return text(0, offset).length() + 1;
  }

  /** Returns this line around a byte, and under it a line with a caret. */
  public String excerpt(int offset) {
    String before = (offset > REACH ? "..." : "") + text(offset - REACH, offset);
    String after = text(offset, offset + REACH) + (offset + REACH < end - start ? "..." : "");
    return (before + after).stripTrailing() + "\n" + " ".repeat(before.length()) + "^";
  }

  private String text(int from, int to) {
    int last = Math.min(to, end - start);
    int first = Math.min(Math.max(0, from), last);
    return new String(buffer, start + first, last - first, UTF_8).replaceAll("\\p{Cc}", " ");
  }

  private boolean scan(int longest) throws IOException, MalformedLine {
    number++;
    start = next;
    end = next;
    while (end < filled || refill(longest)) {
      if (buffer[end] == '\n') {
        next = end + 1;
        if (end > start && buffer[end - 1] == '\r') {
          end--;
        }
        return true;
      }
      end++;
    }
    next = end;
    return end > start;
  }

  /** Reads on, making room behind the part of the line that has been scanned. */
  private boolean refill(int longest) throws IOException, MalformedLine {
    if (filled == buffer.length) {
      int length = end - start;
      if (length >= longest) {
        throw new MalformedLine(0, "the line is too long to be part of a trace");
      }
      byte[] room = length == buffer.length ? new byte[2 * length] : buffer;
      System.arraycopy(buffer, start, room, 0, length);
      buffer = room;
      start = 0;
      end = length;
      filled = length;
    }
    int count = in.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }

  private boolean startsWithMark() {
    int length = BYTE_ORDER_MARK.length;
    return end - start >= length
        && Arrays.equals(buffer, start, start + length, BYTE_ORDER_MARK, 0, length);
  }

  private static boolean isSpace(byte character) {
    return character == ' ' || character == '\t' || character == '\r';
  }

  private boolean isBlank() {
    for (int i = start; i < end; i++) {
      if (!isSpace(buffer[i])) {
        return false;
      }
    }
    return true;
  }
}
