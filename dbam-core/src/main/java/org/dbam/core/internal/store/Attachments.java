package org.dbam.core.internal.store;

import static org.dbam.core.internal.store.Records.CROWDED;
import static org.dbam.core.internal.store.Records.DEGREE;
import static org.dbam.core.internal.store.Records.FIRST;
import static org.dbam.core.internal.store.Records.FLAG_BITS;
import static org.dbam.core.internal.store.Records.LABEL;
import static org.dbam.core.internal.store.Records.NEXT;
import static org.dbam.core.internal.store.Records.PARENT;
import static org.dbam.core.internal.store.Records.PREVIOUS;
import static org.dbam.core.internal.store.Store.NONE;

/**
 * The list of what is attached to each hub: the children of a place, or the ports on a link. The
 * first attachment's {@code PREVIOUS} is the last, so that newcomers go behind the old.
 *
 * <p>A short list is scanned. Once a hub is <em>crowded</em> its list is kept in runs of one
 * family, so that finding the door of a room does not cost the people in it. Its {@code FIRST} then
 * holds its number among the {@link Crowds}.
 */
final class Attachments {
  private final Records records;
  private final Labels labels;
  private final int crowd;
  private final Crowds crowds;

  Attachments(Records records, Labels labels, int crowd) {
    this.records = records;
    this.labels = labels;
    this.crowd = crowd;
    crowds = new Crowds(labels.signature().size());
  }

  void copyFrom(Attachments other) {
    crowds.copyFrom(other.crowds);
  }

  void add(int hub, int attachment) {
    if (records.has(hub, CROWDED)) {
      joinRun(records.get(hub, FIRST), attachment);
    } else if (records.degree(hub) < crowd) {
      records.set(hub, FIRST, append(records.get(hub, FIRST), attachment));
    } else {
      joinRun(sortIntoRuns(hub), attachment);
    }
    records.add(hub, DEGREE, 1 << FLAG_BITS);
  }

  void remove(int hub, int attachment) {
    if (records.has(hub, CROWDED)) {
      leaveRun(records.get(hub, FIRST), attachment);
    } else {
      records.set(hub, FIRST, unlink(records.get(hub, FIRST), attachment));
    }
    records.add(hub, DEGREE, -1 << FLAG_BITS);
  }

  /** Takes a node out of the runs that it is in, while it changes its family, or puts it back. */
  void setInRuns(int node, int arity, boolean in) {
    setInRun(records.get(node, PARENT), node, in);
    for (int port = 0; port < arity; port++) {
      setInRun(records.link(node, port), records.attachment(node, port), in);
    }
  }

  /** Frees what a hub with nothing attached still has. */
  void forget(int hub) {
    if (records.has(hub, CROWDED)) {
      crowds.close(records.get(hub, FIRST));
    }
  }

  int first(int hub) {
    int word = records.get(hub, FIRST);
    return records.has(hub, CROWDED) ? crowds.first(word) : word;
  }

  int first(int hub, int family) {
    int word = records.get(hub, FIRST);
    return records.has(hub, CROWDED)
        ? seekInRun(crowds.run(word, family), family)
        : seek(word, family);
  }

  int next(int hub, int attachment, int family) {
    int next = records.neighbour(attachment, NEXT);
    return records.has(hub, CROWDED) ? seekInRun(next, family) : seek(next, family);
  }

  private int seek(int from, int family) {
    int at = from;
    while (at != NONE && (family(at) != family || records.isRepeat(at))) {
      at = records.neighbour(at, NEXT);
    }
    return at;
  }

  private int seekInRun(int from, int family) {
    for (int at = from; at != NONE && family(at) == family; at = records.neighbour(at, NEXT)) {
      if (!records.isRepeat(at)) {
        return at;
      }
    }
    return NONE;
  }

  /** Adds to the end of a list, and returns its first attachment. */
  private int append(int first, int attachment) {
    records.setNeighbour(attachment, NEXT, NONE);
    if (first == NONE) {
      records.setNeighbour(attachment, PREVIOUS, attachment);
      return attachment;
    }
    int last = records.neighbour(first, PREVIOUS);
    records.setNeighbour(attachment, PREVIOUS, last);
    records.setNeighbour(last, NEXT, attachment);
    records.setNeighbour(first, PREVIOUS, attachment);
    return first;
  }

  /** Takes an attachment out of a list, and returns the first of those that are left. */
  private int unlink(int first, int attachment) {
    int previous = records.neighbour(attachment, PREVIOUS);
    int next = records.neighbour(attachment, NEXT);
    records.setNeighbour(next == NONE ? first : next, PREVIOUS, previous);
    if (attachment == first) {
      return next;
    }
    records.setNeighbour(previous, NEXT, next);
    return first;
  }

  private void setInRun(int hub, int attachment, boolean in) {
    if (hub == NONE || !records.has(hub, CROWDED)) {
      return;
    }
    if (in) {
      joinRun(records.get(hub, FIRST), attachment);
    } else {
      leaveRun(records.get(hub, FIRST), attachment);
    }
  }

  private void joinRun(int number, int attachment) {
    int family = family(attachment);
    int head = crowds.run(number, family);
    if (head == NONE) {
      crowds.setRun(number, family, attachment);
      crowds.setFirst(number, append(crowds.first(number), attachment));
      return;
    }
    int next = records.neighbour(head, NEXT);
    records.setNeighbour(attachment, PREVIOUS, head);
    records.setNeighbour(attachment, NEXT, next);
    records.setNeighbour(head, NEXT, attachment);
    records.setNeighbour(next == NONE ? crowds.first(number) : next, PREVIOUS, attachment);
  }

  private void leaveRun(int number, int attachment) {
    int family = family(attachment);
    if (crowds.run(number, family) == attachment) {
      int next = records.neighbour(attachment, NEXT);
      crowds.setRun(number, family, next != NONE && family(next) == family ? next : NONE);
    }
    crowds.setFirst(number, unlink(crowds.first(number), attachment));
  }

  /** Makes a hub crowded, and returns its number among the crowds. */
  private int sortIntoRuns(int hub) {
    int at = records.get(hub, FIRST);
    int number = crowds.open();
    records.set(hub, FIRST, number);
    records.flag(hub, CROWDED, true);
    while (at != NONE) {
      int next = records.neighbour(at, NEXT);
      joinRun(number, at);
      at = next;
    }
    return number;
  }

  private int family(int attachment) {
    return labels.family(records.get(records.holder(attachment), LABEL));
  }
}
