package org.dbam.analysis.internal.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Starts the searches for a pattern, but only in a state that has enough nodes of each of its
 * families. Most states fail that test for most patterns, and many patterns are never compiled.
 */
public final class Lookout {
  private final Pattern pattern;
  private final Census census;
  private final Runnable checkpoint;

  /** Each family of the pattern, the rarest first, followed by the number of its nodes there. */
  private final int[] needs;

  private @Nullable Query query;

  /**
   * Prepares to look for a pattern that has nodes.
   *
   * @param checkpoint is run now and then, and may end a search by throwing
   */
  public Lookout(Pattern pattern, Census census, Runnable checkpoint) {
    this.pattern = pattern;
    this.census = census;
    this.checkpoint = checkpoint;
    Shape shape = pattern.shape();
    IntArrayList list = new IntArrayList();
    for (int node = 0; node < shape.nodes(); node++) {
      int family = shape.family(node);
      int at = 0;
      while (at < list.size()
          && list.getInt(at) != family
          && census.population(list.getInt(at)) <= census.population(family)) {
        at += 2;
      }
      if (at == list.size() || list.getInt(at) != family) {
        list.addElements(at, new int[] {family, 0});
      }
      list.set(at + 1, list.getInt(at + 1) + 1);
    }
    needs = list.toIntArray();
  }

  /** Returns a search that stands at its first match, or null if there is none. */
  public @Nullable Query find(Slate slate, Scope scope) {
    Query search = prepare(slate);
    if (search == null) {
      return null;
    }
    search.start(slate, scope);
    return search.next() ? search : null;
  }

  /** Says whether the pattern has a match with {@linkplain Query#substitute other labels}. */
  boolean finds(Slate slate, Scope scope, int[] row) {
    Query search = prepare(slate);
    if (search == null) {
      return false;
    }
    search.substitute(row);
    search.start(slate, scope);
    return search.next();
  }

  private @Nullable Query prepare(Slate slate) {
    for (int at = 0; at < needs.length; at += 2) {
      if (slate.population(needs[at]) < needs[at + 1]) {
        return null;
      }
    }
    if (query == null) {
      query = new Query(pattern, census, slate, checkpoint);
    }
    return query;
  }
}
