package org.dbam.reaction.internal.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dbam.core.Family;
import org.dbam.reaction.FeedReader.BadLine;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Update;
import org.dbam.reaction.internal.trace.EditReader;
import org.dbam.reaction.internal.trace.FeedLine;
import org.dbam.reaction.internal.trace.Lines;
import org.dbam.reaction.internal.trace.MalformedLine;
import org.jspecify.annotations.Nullable;

/** A position in a feed, which stays at an update until that is accepted or refused. */
public final class FeedCursor {
  private final String source;
  private final Lines lines;
  private final Inlet inlet;
  private final EditReader edits;
  private final Consumer<BadLine> onBadLine;
  private FeedLine.@Nullable Entry current;
  private boolean ended;
  private long accepted;
  private long refused;

  public FeedCursor(
      String source, InputStream in, List<Family> signature, Consumer<BadLine> onBadLine) {
    this.source = source;
    this.onBadLine = onBadLine;
    lines = new Lines(new Utf8Stream(in));
    inlet = new Inlet(lines);
    edits = new EditReader(signature);
  }

  /**
   * Waits for the next update that can be read, and returns it. It returns nothing at the end, or
   * once it is told to give up.
   */
  public Optional<Update> peek(BooleanSupplier givesUp) throws IOException {
    while (current == null && !ended && !givesUp.getAsBoolean()) {
      Inlet.Arrival arrival = inlet.advance(givesUp);
      ended = arrival == Inlet.Arrival.END;
      if (arrival == Inlet.Arrival.LINE) {
        parse();
      } else if (arrival == Inlet.Arrival.OVERLONG) {
        report(0, "the line has more than " + (Inlet.LONGEST_LINE >> 20) + " MB");
      }
    }
    return Optional.ofNullable(current).map(FeedLine.Entry::update);
  }

  /** Moves past the update. */
  public void accept() {
    current = null;
    accepted++;
  }

  /** Reports the update's line as bad, and moves past it. */
  void refuse(RefusedUpdateException refusal) {
    FeedLine.Entry entry = Objects.requireNonNull(current);
    current = null;
    report(entry.offsetOf(refusal.edit()), String.valueOf(refusal.getMessage()));
  }

  public long accepted() {
    return accepted;
  }

  public long refused() {
    return refused;
  }

  private void parse() throws IOException {
    try {
      FeedLine line = lines.parse(fields -> FeedLine.read(fields, edits));
      if (line instanceof FeedLine.Entry entry) {
        current = entry;
      } else if (line instanceof FeedLine.Header header && header.version() != FeedLine.VERSION) {
        // What its lines mean is not known, even if they can be read.
        ended = true;
        report(
            0,
            "the feed has version %d, and only version %d is known, so the rest is not read"
                .formatted(header.version(), FeedLine.VERSION));
      }
    } catch (MalformedLine e) {
      report(e.offset(), String.valueOf(e.getMessage()));
    }
  }

  private void report(int offset, String cause) {
    refused++;
    onBadLine.accept(new BadLine(source, lines.number(), lines.column(offset), cause));
  }
}
