package org.dbam.partitioning.internal;

import static org.dbam.partitioning.internal.TapeWriter.KIND_BITS;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;

/** A position on a {@link Tape}, from which it reads what a {@link TapeWriter} added. */
public final class TapeReader {
  private static final Kind[] KINDS = Kind.values();

  private final byte[] bytes;
  private final List<Control> controls;
  private final Labels labels;
  private int position;

  /** Makes a reader for a member that numbers its controls so. */
  public TapeReader(Tape tape, Labels labels) {
    bytes = tape.bytes();
    controls = tape.controls();
    this.labels = labels;
  }

  /** Returns the position of the next word. */
  public int position() {
    return position;
  }

  /** Goes on from a position that the writer has given. */
  public void seek(int position) {
    this.position = position;
  }

  /** Says whether any word is left. */
  public boolean hasNext() {
    return position < bytes.length;
  }

  /** Reads a word. */
  public long next() {
    int at = position;
    long bits = bytes[at++];
    if (bits < 0) {
      bits &= 0x7f;
      int shift = 0;
      byte next;
      do {
        next = bytes[at++];
        shift += 7;
        bits |= (long) (next & 0x7f) << shift;
      } while (next < 0);
    }
    position = at;
    return bits >>> 1 ^ -(bits & 1);
  }

  /** Reads a word that was an int. */
  public int nextInt() {
    return (int) next();
  }

  /** Reads what {@link TapeWriter#addReal} added. */
  public double nextReal() {
    return Double.longBitsToDouble(Long.reverse(next()));
  }

  /** Reads what {@link TapeWriter#addRef} added. */
  public Ref nextRef() {
    long identity = next();
    int word = nextInt();
    return new Ref(identity, KINDS[word & ((1 << KIND_BITS) - 1)], word >> KIND_BITS);
  }

  /** Reads a control, and returns its label on this member. */
  public int nextLabel() {
    int word = nextInt();
    return word >= 0 ? labels.plain(word) : labels.of(controls.get(~word));
  }
}
