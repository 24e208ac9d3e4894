package org.dbam.reaction;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.dbam.core.Model;
import org.dbam.reaction.internal.feed.FeedCursor;

/**
 * Reads updates from JSON Lines, each as soon as its line has arrived. {@code docs/feeds.md}
 * describes the format. It holds one line at a time, of at most 16 MB. A bad line is reported and
 * passed over.
 *
 * <pre>{@code
 * FeedReader feed = new FeedReader("feed.jsonl", in, model, System.err::println);
 * Summary summary = machine.run(feed, Long.MAX_VALUE, Double.POSITIVE_INFINITY);
 * }</pre>
 *
 * <p>A machine that waits for a line can still be paused or stopped, since a read that may block is
 * made on another thread. The text is UTF-8, or UTF-16 with a byte-order mark, and may have CRLF
 * and blank lines. The stream is the caller's to close.
 */
public final class FeedReader {
  /** A line that cannot be read, or whose update was refused. Lines and columns count from 1. */
  public record BadLine(String source, long line, int column, String cause) {
    /** Returns {@code source:line:column: cause}. */
    @Override
    public String toString() {
      return source + ":" + line + ":" + column + ": " + cause;
    }
  }

  private final FeedCursor cursor;

  /**
   * Makes a reader, which reads nothing yet.
   *
   * @param source what messages call the feed
   * @param model the model whose controls the feed names
   */
  public FeedReader(String source, InputStream in, Model model, Consumer<BadLine> onBadLine) {
    cursor = new FeedCursor(source, in, model.signature(), onBadLine);
  }

  /** Waits for the next update, and returns it, or nothing at the end of the feed. */
  public Optional<Update> next() throws IOException {
    Optional<Update> update = cursor.peek(() -> false);
    update.ifPresent(taken -> cursor.accept());
    return update;
  }

  /** Returns how many updates a machine has applied, or {@link #next} has returned. */
  public long accepted() {
    return cursor.accepted();
  }

  /** Returns how many lines were bad. */
  public long refused() {
    return cursor.refused();
  }

  FeedCursor cursor() {
    return cursor;
  }
}
