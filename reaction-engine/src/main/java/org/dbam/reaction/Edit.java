package org.dbam.reaction;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/** One part of an {@link Update}. Ports and arguments are counted from 0. */
public sealed interface Edit {
  /**
   * Makes an empty node.
   *
   * @param id what later edits may call it, which no living node may be called, or null
   * @param links one for each port, or none to give each port an edge of its own
   */
  record Create(
      @Nullable String id, Control control, Handle.OfPlace place, List<Handle.OfLink> links)
      implements Edit {
    /** Copies the list. */
    public Create {
      links = List.copyOf(links);
    }
  }

  /** Removes a node, with all that is in it. */
  record Delete(Handle.OfNode node) implements Edit {}

  /** Puts a node, with all that is in it, in another place. */
  record Move(Handle.OfNode node, Handle.OfPlace place) implements Edit {}

  /** Gives one argument of a node's control another value, of the same type. */
  record SetArgument(Handle.OfNode node, int index, Value value) implements Edit {}

  /** Takes a port off its link, and puts it on another. */
  record Link(Handle.OfNode node, int port, Handle.OfLink link) implements Edit {}

  /** Takes a port off its link, and gives it an edge of its own. */
  record Unlink(Handle.OfNode node, int port) implements Edit {}
}
