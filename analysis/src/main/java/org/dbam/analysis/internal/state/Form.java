package org.dbam.analysis.internal.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A state in canonical form: two forms from one {@link Codebook} are equal exactly if their states
 * are. A form holds the whole state, in about a byte for each node, each container and each port.
 *
 * <p>It is a list of numbers, written in groups of seven bits. Each region is its number of
 * children, and then those. Each node is the code of its control and, unless it is atomic, its
 * number of children and then those. Last comes the link of each port, in the order of the nodes.
 * Links are numbered from 0, the outer names first and then the closed edges as they occur.
 */
public final class Form {
  private static final int BITS = 7;
  private static final int MORE = 1 << BITS;
  private static final int LONGEST_NUMBER = 5;

  private final byte[] bytes;
  private final int firstLink;
  private final int hash;

  private Form(byte[] bytes, int firstLink, int hash) {
    this.bytes = bytes;
    this.firstLink = firstLink;
    this.hash = hash;
  }

  /** Returns the number of its bytes, which is a measure of the size of the state. */
  public int length() {
    return bytes.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form form && hash == form.hash && Arrays.equals(bytes, form.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Writes one form after another. */
  static final class Writer {
    private byte[] bytes = {};
    private int length;
    private int firstLink;

    /** Starts a form of at most so many numbers. */
    void start(int numbers) {
      length = 0;
      if (bytes.length < (long) LONGEST_NUMBER * numbers) {
        bytes = new byte[Math.multiplyExact(LONGEST_NUMBER + 1, numbers)];
      }
    }

    int position() {
      return length;
    }

    void write(int number) {
      int rest = number;
      for (; rest >= MORE; rest >>>= BITS) {
        bytes[length++] = (byte) (rest | MORE);
      }
      bytes[length++] = (byte) rest;
    }

    /** Notes that the links come next. */
    void endNodes() {
      firstLink = length;
    }

    /** Says whether what was written between two positions was written again after the second. */
    boolean repeats(int from, int to) {
      int end = to + to - from;
      return end <= length && Arrays.equals(bytes, from, to, bytes, to, end);
    }

    /** Returns the form, given a hash that depends on nothing but its state. */
    Form finish(long hash) {
      return new Form(Arrays.copyOf(bytes, length), firstLink, Long.hashCode(hash));
    }

    /** Returns the form, with a hash of its bytes. */
    Form finish() {
      // Arrays.hashCode multiplies by 31, which makes lists of small numbers collide.
      long hash = 0;
      for (int at = 0; at < length; at++) {
        hash = (hash + bytes[at] + 1) * 0x9e3779b97f4a7c15L;
      }
      return finish(hash);
    }
  }

  /** Reads the numbers of a form, and keeps track of the place whose child comes next. */
  static final class Reader {
    private final byte[] bytes;
    private int position;
    private int linkPosition;

    /** Each place that is still to be filled, followed by the number of children that it lacks. */
    private int[] open = new int[16];

    private int top;

    Reader(Form form) {
      bytes = form.bytes;
      linkPosition = form.firstLink;
    }

    int read() {
      int number = 0;
      for (int shift = 0; ; shift += BITS) {
        byte next = bytes[position++];
        number |= (next & (MORE - 1)) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }

    /** Reads the link of the next port. */
    int readLink() {
      int resumption = position;
      position = linkPosition;
      int link = read();
      linkPosition = position;
      position = resumption;
      return link;
    }

    /** Reads the number of children of a place, which come next. */
    void enter(int place) {
      int children = read();
      if (children > 0) {
        if (top == open.length) {
          open = Arrays.copyOf(open, 2 * top);
        }
        open[top++] = place;
        open[top++] = children;
      }
    }

    /** Says whether another node of the region follows. */
    boolean hasNode() {
      return top > 0;
    }

    /** Returns the place of the node that follows. It is asked once for each. */
    int nextParent() {
      int place = open[top - 2];
      if (--open[top - 1] == 0) {
        top -= 2;
      }
      return place;
    }
  }
}
