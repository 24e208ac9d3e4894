package org.dbam.core.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The memory of a {@link Store}. The fields of an entity lie side by side, so that a reaction in a
 * large state misses the cache once for each entity that it touches.
 *
 * <p>An <em>attachment</em> is a node's membership of its parent's list, or a port's membership of
 * its link's. The first kind is written as the node itself, and the second as a number below {@link
 * Store#NONE}.
 */
final class Records {
  static final int LABEL = 0;
  static final int PARENT = 1;
  static final int PREVIOUS = 2;
  static final int NEXT = 3;
  static final int FIRST = 4;

  /** The number of attachments, above {@link #FLAG_BITS} flags. */
  static final int DEGREE = 5;

  static final int PORTS = 6;
  static final int TAG = 7;
  static final int FLAG_BITS = 4;
  static final int CROWDED = 1;
  static final int SHARED = 2;
  static final int FOREIGN = 4;
  static final int HEAD = 8;

  private static final int ENTITY_SIZE = 8;
  private static final int PORT_LINK = 0;
  private static final int PORT_NODE = 1;
  private static final int PORT_SIZE = 4;
  private static final int MAX_WORDS = Integer.MAX_VALUE - 2 * ENTITY_SIZE;

  private final IntArrayList freeEntities = new IntArrayList(0);
  private final List<IntArrayList> freePortsByArity = new ArrayList<>(0);
  private int[] entities = new int[16 * ENTITY_SIZE];
  private int[] ports = {};
  private int entityCount;
  private int portWords;

  void copyFrom(Records other) {
    entityCount = other.entityCount;
    portWords = other.portWords;
    entities = grown(entities, (long) entityCount * ENTITY_SIZE);
    ports = grown(ports, portWords);
    System.arraycopy(other.entities, 0, entities, 0, entityCount * ENTITY_SIZE);
    System.arraycopy(other.ports, 0, ports, 0, portWords);
    freeEntities.clear();
    freeEntities.addAll(other.freeEntities);
    freePortsByArity.clear();
    other.freePortsByArity.forEach(free -> freePortsByArity.add(new IntArrayList(free)));
  }

  int get(int entity, int field) {
    return entities[entity * ENTITY_SIZE + field];
  }

  void set(int entity, int field, int value) {
    entities[entity * ENTITY_SIZE + field] = value;
  }

  void add(int entity, int field, int amount) {
    entities[entity * ENTITY_SIZE + field] += amount;
  }

  int degree(int entity) {
    return get(entity, DEGREE) >>> FLAG_BITS;
  }

  boolean has(int entity, int flags) {
    return (get(entity, DEGREE) & flags) != 0;
  }

  void flag(int entity, int flag, boolean on) {
    int word = get(entity, DEGREE);
    set(entity, DEGREE, on ? word | flag : word & ~flag);
  }

  /** Returns one more than the highest entity there has been. */
  int limit() {
    return entityCount;
  }

  int capacity() {
    return entities.length / ENTITY_SIZE;
  }

  /** Makes room for so many entities and ports in all, and a little for what reactions add. */
  void expect(long entityTotal, long portTotal) {
    entities = roomy(entities, entityTotal * ENTITY_SIZE);
    ports = roomy(ports, portTotal * PORT_SIZE);
  }

  private static int[] roomy(int[] words, long needed) {
    int length = (int) Math.min(MAX_WORDS, needed + needed / 32);
    return length <= words.length ? words : Arrays.copyOf(words, length);
  }

  int newEntity() {
    if (!freeEntities.isEmpty()) {
      return freeEntities.popInt();
    }
    entities = grown(entities, (entityCount + 1L) * ENTITY_SIZE);
    return entityCount++;
  }

  void freeEntity(int entity) {
    freeEntities.add(entity);
  }

  void newPorts(int node, int arity) {
    int start = portWords;
    if (arity < freePortsByArity.size() && !freePortsByArity.get(arity).isEmpty()) {
      start = freePortsByArity.get(arity).popInt();
    } else {
      ports = grown(ports, portWords + (long) arity * PORT_SIZE);
      portWords += arity * PORT_SIZE;
    }
    set(node, PORTS, start);
    for (int at = start; at < start + arity * PORT_SIZE; at += PORT_SIZE) {
      ports[at + PORT_LINK] = Store.NONE;
      ports[at + PORT_NODE] = node;
    }
  }

  void freePorts(int node, int arity) {
    if (arity > 0) {
      while (freePortsByArity.size() <= arity) {
        freePortsByArity.add(new IntArrayList());
      }
      freePortsByArity.get(arity).add(get(node, PORTS));
    }
  }

  int link(int node, int port) {
    return ports[get(node, PORTS) + port * PORT_SIZE + PORT_LINK];
  }

  boolean hasPorts() {
    return portWords > 0;
  }

  /** Returns the link of a node's first port, and for any other entity some link or NONE. */
  int likelyLink(int entity) {
    return ports[Math.min(get(entity, PORTS), portWords - PORT_SIZE) + PORT_LINK];
  }

  void setLink(int node, int port, int link) {
    ports[get(node, PORTS) + port * PORT_SIZE + PORT_LINK] = link;
  }

  /** Returns the attachment of a port. */
  int attachment(int node, int port) {
    return flip(get(node, PORTS) + port * PORT_SIZE);
  }

  /** Returns the node that an attachment belongs to. */
  int holder(int attachment) {
    return attachment >= 0 ? attachment : ports[flip(attachment) + PORT_NODE];
  }

  /** Says whether an attachment is a port that follows another of its node on the same link. */
  boolean isRepeat(int attachment) {
    if (attachment >= 0) {
      return false;
    }
    int port = flip(attachment);
    for (int at = get(ports[port + PORT_NODE], PORTS); at < port; at += PORT_SIZE) {
      if (ports[at + PORT_LINK] == ports[port + PORT_LINK]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the {@link #PREVIOUS} or {@link #NEXT} of an attachment. */
  int neighbour(int attachment, int side) {
    return attachment >= 0 ? get(attachment, side) : ports[flip(attachment) + side];
  }

  void setNeighbour(int attachment, int side, int neighbour) {
    if (attachment >= 0) {
      set(attachment, side, neighbour);
    } else {
      ports[flip(attachment) + side] = neighbour;
    }
  }

  private static int flip(int portOrAttachment) {
    return -2 - portOrAttachment;
  }

  static int[] grown(int[] words, long needed) {
    if (needed <= words.length) {
      return words;
    }
    if (needed > MAX_WORDS) {
      throw new OutOfMemoryError("one member cannot address this many nodes and links");
    }
    return Arrays.copyOf(words, (int) Math.min(MAX_WORDS, needed + needed / 2 + 16));
  }
}
