package org.dbam.analysis.internal.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of who reads what, and evaluates again what a change has outdated.
 *
 * <p>The order is that of arrival. A computation may so see a value that is about to be corrected,
 * and is then outdated once more. That does no harm, because a fault is a value like any other
 * until everything has settled.
 */
public final class Network {
  private final Deque<Computation> outdated = new ArrayDeque<>();
  private final List<Source> orphans = new ArrayList<>();
  private @Nullable Reader reader;

  /** Notes what is read from now on for a reader, and returns the one that has to wait for it. */
  public @Nullable Reader begin(Reader next) {
    Reader outer = reader;
    reader = next;
    return outer;
  }

  /** Ends what {@link #begin} began, given what that returned. */
  public void end(@Nullable Reader outer) {
    if (reader != null) {
      reader.finish(orphans);
    }
    reader = outer;
  }

  /** Tells a reader of no more changes. */
  public void dismiss(Reader idle) {
    idle.finish(orphans);
  }

  public void read(Source source) {
    if (reader == null) {
      orphans.add(source);
    } else {
      reader.read(source, orphans);
    }
  }

  /** Frees what nobody reads any more. */
  public void tidy() {
    while (!orphans.isEmpty()) {
      Source source = orphans.remove(orphans.size() - 1);
      if (!source.isRead()) {
        source.abandon();
      }
    }
  }

  void suspect(Source source) {
    orphans.add(source);
  }

  void schedule(Computation computation) {
    outdated.add(computation);
  }

  void settle() {
    while (!outdated.isEmpty()) {
      outdated.remove().refresh();
    }
  }
}
