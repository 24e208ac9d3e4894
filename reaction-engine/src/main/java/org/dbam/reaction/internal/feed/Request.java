package org.dbam.reaction.internal.feed;

import java.util.List;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;

/**
 * An update that fits the model, and has yet to be tried on the state.
 *
 * @param mentions each of its handles that can stand for something older than the update
 */
public record Request(double time, List<Edit> edits, List<Mention> mentions) {
  /**
   * What a handle stands for, if that is still there.
   *
   * @param edit the first edit that has the handle
   * @param needed whether that edit uses it, and does not just claim it as the id of a new node
   */
  public record Mention(Handle handle, long identity, int edit, boolean needed) {}

  /** Returns the identities that are mentioned. */
  public long[] identities() {
    return mentions.stream().mapToLong(Mention::identity).toArray();
  }
}
