package org.dbam.core.internal.store;

import static org.dbam.core.internal.store.Records.FIRST;
import static org.dbam.core.internal.store.Records.LABEL;
import static org.dbam.core.internal.store.Records.NEXT;
import static org.dbam.core.internal.store.Records.PARENT;
import static org.dbam.core.internal.store.Records.PREVIOUS;
import static org.dbam.core.internal.store.Records.TAG;
import static org.dbam.core.internal.store.Store.NONE;

/**
 * Brings parts of a {@link Store} into the cache, for many entities at a time. Java has no
 * instruction for that, so each method reads them, in a loop so short that the processor has the
 * misses of many rounds under way at once.
 *
 * <p>What a method gives is only likely to be right. It is always an entity, so that no later step
 * needs a test.
 */
public final class Prefetch {
  /** How far along a list {@link #attached} looks. */
  private static final int LONGEST_SCAN = 6;

  private final Store store;
  private final Records records;
  private final Labels labels;

  /** The sum of what was read, without which the compiler would drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private int checksum;

  Prefetch(Store store, Records records) {
    this.store = store;
    this.records = records;
    labels = store.labels();
  }

  /** Reads both ends of each record, which may lie in two cache lines. */
  public void records(int[] entities) {
    int sum = 0;
    for (int entity : entities) {
      sum += records.get(entity, LABEL) + records.get(entity, TAG);
    }
    checksum += sum;
  }

  /** Reads who each entity is, and who owns it. */
  public void papers(int[] entities) {
    long sum = 0;
    for (int entity : entities) {
      sum += store.identity(entity) + store.member(entity) + store.process(entity);
    }
    checksum += (int) sum;
  }

  /** Reads the way back to each entity from its identity. */
  public void directory(int[] entities) {
    int sum = 0;
    for (int entity : entities) {
      sum += store.find(store.identity(entity));
    }
    checksum += sum;
  }

  /** Reads what has to be rewritten if a node leaves its place. */
  public void siblings(int[] entities) {
    int sum = 0;
    for (int entity : entities) {
      sum +=
          records.get(follow(entity, PREVIOUS), NEXT) + records.get(follow(entity, NEXT), PREVIOUS);
    }
    checksum += sum;
  }

  /** Reads what has to be rewritten if a place gains a child. */
  public void youngest(int[] entities) {
    int sum = 0;
    for (int entity : entities) {
      sum += records.get(follow(follow(entity, FIRST), PREVIOUS), NEXT);
    }
    checksum += sum;
  }

  public void parents(int[] entities, int[] parents) {
    for (int lane = 0; lane < entities.length; lane++) {
      parents[lane] = follow(entities[lane], PARENT);
    }
  }

  /** Gives the link of each node's first port. */
  public void links(int[] entities, int[] links) {
    for (int lane = 0; records.hasPorts() && lane < entities.length; lane++) {
      links[lane] = Math.max(0, records.likelyLink(entities[lane]));
    }
  }

  /** Gives the first node of a family that is attached to each hub. */
  public void attached(int[] hubs, int family, int[] nodes) {
    for (int lane = 0; lane < hubs.length; lane++) {
      int first = records.get(hubs[lane], FIRST);
      nodes[lane] = first == NONE ? 0 : first;
    }
    boolean moving = true;
    for (int scanned = 0; moving && scanned < LONGEST_SCAN; scanned++) {
      moving = advance(nodes, family);
    }
    for (int lane = 0; lane < hubs.length; lane++) {
      nodes[lane] = records.holder(nodes[lane]);
    }
  }

  private boolean advance(int[] cursors, int family) {
    boolean moved = false;
    for (int lane = 0; lane < cursors.length; lane++) {
      int cursor = cursors[lane];
      int label = records.get(records.holder(cursor), LABEL);
      if (label >= 0 && labels.family(label) != family) {
        int next = records.neighbour(cursor, NEXT);
        moved |= next != NONE;
        cursors[lane] = next == NONE ? cursor : next;
      }
    }
    return moved;
  }

  private int follow(int entity, int field) {
    return Math.max(0, records.get(entity, field));
  }
}
