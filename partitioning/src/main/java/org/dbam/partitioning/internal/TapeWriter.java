package org.dbam.partitioning.internal;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;

/** Fills one {@link Tape} after another. */
public final class TapeWriter {
  static final int KIND_BITS = 2;

  private static final int FIRST_CAPACITY = 64;
  private static final int LONGEST_WORD = 10;

  /** A buffer that a rare large tape has grown beyond this is not kept. */
  private static final int RETAINED = 1 << 20;

  private final Labels labels;
  private final Int2IntMap positions = new Int2IntOpenHashMap(0);
  private final List<Control> controls = new ArrayList<>(0);
  private byte[] bytes = new byte[FIRST_CAPACITY];
  private int length;

  /** Makes a writer for a member that numbers its controls so. */
  public TapeWriter(Labels labels) {
    this.labels = labels;
  }

  /** Returns the position of the next word. */
  public int position() {
    return length;
  }

  /** Adds a word, which takes fewer bytes the nearer it is to 0. */
  public void add(long word) {
    if (length > bytes.length - LONGEST_WORD) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    byte[] buffer = bytes;
    int at = length;
    long rest = word << 1 ^ word >> (Long.SIZE - 1);
    for (; rest >>> 7 != 0; rest >>>= 7) {
      buffer[at++] = (byte) (rest | 0x80);
    }
    buffer[at] = (byte) rest;
    length = at + 1;
  }

  /** Adds a number, with its bits reversed so that a small whole one makes a small word. */
  public void addReal(double number) {
    add(Long.reverse(Double.doubleToRawLongBits(number)));
  }

  /** Adds what a {@link Ref} holds. */
  public void addRef(long identity, Kind kind, int member) {
    add(identity);
    add((long) member << KIND_BITS | kind.ordinal());
  }

  /** Adds a control, in a form that means the same on every member. */
  public void addLabel(int label) {
    Control control = labels.control(label);
    if (control.family().parameters() == 0) {
      add(labels.family(label));
      return;
    }
    int position = positions.getOrDefault(label, controls.size());
    if (position == controls.size()) {
      positions.put(label, position);
      controls.add(control);
    }
    add(~position);
  }

  /** Returns what has been added, and begins the next tape. */
  public Tape take() {
    Tape tape = new Tape(Arrays.copyOf(bytes, length), List.copyOf(controls));
    length = 0;
    positions.clear();
    controls.clear();
    if (bytes.length > RETAINED) {
      bytes = new byte[FIRST_CAPACITY];
    }
    return tape;
  }
}
