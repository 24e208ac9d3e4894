package org.dbam.cli.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.Picture;
import org.dbam.cli.internal.picture.Pictures;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.core.Bigraph;
import org.jspecify.annotations.Nullable;

/**
 * The pictures of a page, each kept once. It bounds their bytes, and the nodes of all that they
 * show, which is what drawing them costs.
 */
final class Gallery {
  private static final long MOST_BYTES = 4_000_000;
  private static final long MOST_NODES = 3_000_000;

  static final Block NO_ROOM =
      new Block.Note("This is not drawn: the page has no room for more pictures.");

  private final Map<Picture, Integer> numbers = new LinkedHashMap<>();
  private long bytes;
  private long nodes;

  /** Returns the bytes that are left. */
  long room() {
    return nodes < MOST_NODES ? Math.max(0, MOST_BYTES - bytes) : 0;
  }

  /** Returns a figure of a state, or else {@link #NO_ROOM}. */
  Block draw(String caption, Bigraph state, Marks marks, Seating seating) {
    if (room() == 0) {
      return NO_ROOM;
    }
    Integer number = add(Pictures.of(state, marks, seating));
    nodes += state.nodes();
    if (number == null) {
      // The next would most likely be as large, and be drawn in vain.
      bytes = MOST_BYTES;
      return NO_ROOM;
    }
    return new Block.Figure(caption, number);
  }

  /** Returns the number of a picture, or null if there is no room for it. */
  @Nullable Integer add(Picture picture) {
    if (!numbers.containsKey(picture)) {
      long size = Json.size(picture);
      if (size > room()) {
        return null;
      }
      bytes += size;
      numbers.put(picture, numbers.size());
    }
    return numbers.get(picture);
  }

  List<Picture> pictures() {
    return List.copyOf(numbers.keySet());
  }
}
