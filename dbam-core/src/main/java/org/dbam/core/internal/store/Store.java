package org.dbam.core.internal.store;

import static org.dbam.core.internal.store.Records.CROWDED;
import static org.dbam.core.internal.store.Records.DEGREE;
import static org.dbam.core.internal.store.Records.FIRST;
import static org.dbam.core.internal.store.Records.FOREIGN;
import static org.dbam.core.internal.store.Records.HEAD;
import static org.dbam.core.internal.store.Records.LABEL;
import static org.dbam.core.internal.store.Records.NEXT;
import static org.dbam.core.internal.store.Records.PARENT;
import static org.dbam.core.internal.store.Records.SHARED;
import static org.dbam.core.internal.store.Records.TAG;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A ground bigraph, or a part of one, that can be changed in constant time.
 *
 * <p>Nodes, regions and links are <em>entities</em>, numbered from 0. A number is used again once
 * its entity is removed; what lasts, and what other members know, is the entity's
 * <em>identity</em>. A place or link is a <em>hub</em> for what is attached to it. A hub that
 * another member owns is <em>foreign</em>: it stands here only so that this member's nodes can
 * attach to it, and a foreign node has no label, parent or ports.
 */
public final class Store {
  /** No entity, label or attachment. */
  public static final int NONE = -1;

  /** The number of attachments above which a hub is crowded, unless a store is told otherwise. */
  public static final int CROWD = 16;

  private static final int PAGE_BITS = 11;

  /** The number of entities in a page, which is the unit in which changes are noted. */
  public static final int PAGE = 1 << PAGE_BITS;

  private static final Kind[] KINDS = Kind.values();
  private static final int REMOVED = Integer.MIN_VALUE;

  private final Labels labels;
  private final Records records = new Records();

  private final Attachments attachments;
  private final Roster roster;
  private final IntArrayList vacated = new IntArrayList(0);
  private StoreObserver observer = StoreObserver.NOBODY;
  private LongConsumer headWatcher = head -> {};
  private @Nullable Long2IntOpenHashMap directory = new Long2IntOpenHashMap();
  private long[] identities = {};
  private long[] processes = {};
  private int[] members = {};
  private boolean[] touched = {false};
  private int nextPage;

  /** Makes an empty store in which a hub with more than {@code crowd} attachments is crowded. */
  public Store(Labels labels, int crowd) {
    this.labels = labels;
    attachments = new Attachments(records, labels, crowd);
    roster = new Roster(records, labels);
  }

  /** Adds an observer of all later changes. Only the first may keep {@linkplain #tag tags}. */
  public void observe(StoreObserver another) {
    observer = observer == StoreObserver.NOBODY ? another : new Observers(observer, another);
  }

  /** Tells of each node that is its own process, just before it loses its label. */
  public void watchHeads(LongConsumer listener) {
    headWatcher = listener;
  }

  /**
   * Becomes a copy of a store with the same labels, down to the numbers of its entities and the
   * order of its lists, in time linear in its size. The observer hears nothing of this.
   */
  public void copyFrom(Store other) {
    records.copyFrom(other.records);
    attachments.copyFrom(other.attachments);
    if (identities.length < limit()) {
      reserve();
    }
    roster.copyFrom(other.roster);
    System.arraycopy(other.identities, 0, identities, 0, limit());
    System.arraycopy(other.processes, 0, processes, 0, limit());
    System.arraycopy(other.members, 0, members, 0, limit());
    vacated.clear();
    vacated.addAll(other.vacated);
    directory = null;
  }

  /** Makes room for so many entities and ports at once, where growing would copy them often. */
  public void expect(long entities, long ports) {
    records.expect(entities, ports);
    reserve();
  }

  public Labels labels() {
    return labels;
  }

  public Roster roster() {
    return roster;
  }

  /** Returns a number above every entity. */
  public int limit() {
    return records.limit();
  }

  public boolean exists(int entity) {
    return records.get(entity, LABEL) != REMOVED;
  }

  public Kind kind(int entity) {
    int word = records.get(entity, LABEL);
    return word >= 0 ? Kind.NODE : KINDS[~word];
  }

  public boolean isLink(int entity) {
    int word = records.get(entity, LABEL);
    return word == ~Kind.EDGE.ordinal() || word == ~Kind.NAME.ordinal();
  }

  public long identity(int entity) {
    return identities[entity];
  }

  public long[] identities(int[] entities) {
    long[] result = new long[entities.length];
    for (int index = 0; index < result.length; index++) {
      result[index] = identities[entities[index]];
    }
    return result;
  }

  /** Returns the entity with an identity, or {@link #NONE}. */
  public int find(long identity) {
    if (directory == null) {
      directory = new Long2IntOpenHashMap(limit());
      for (int entity = 0; entity < limit(); entity++) {
        if (exists(entity)) {
          directory.put(identities[entity], entity);
        }
      }
    }
    return directory.getOrDefault(identity, NONE);
  }

  /**
   * Frees the memory behind {@link #find} until its next call, which a lone member seldom makes.
   */
  public void dropDirectory() {
    directory = null;
  }

  /** Returns the member that owns an entity. */
  public int member(int entity) {
    return members[entity];
  }

  /** Returns the process that owns a labelled node. */
  public long process(int node) {
    return processes[node];
  }

  /** Says whether an entity is a node whose label, parent and ports are in this store. */
  public boolean isLabelled(int entity) {
    return records.get(entity, LABEL) >= 0;
  }

  /** Returns the label of a node, and a negative number for an entity that has none. */
  public int label(int entity) {
    return records.get(entity, LABEL);
  }

  /** Returns the family of a node, or {@link #NONE} for an entity without a label. */
  public int family(int entity) {
    int label = label(entity);
    return label < 0 ? NONE : labels.family(label);
  }

  /** Returns the place of a node, or {@link #NONE} for an entity without a label. */
  public int parent(int entity) {
    return records.get(entity, PARENT);
  }

  public int arity(int node) {
    return labels.arity(label(node));
  }

  public int link(int node, int port) {
    return records.link(node, port);
  }

  /** Returns the first port that a node has on a link, or {@link #NONE}. */
  public int portOn(int node, int link) {
    int arity = arity(node);
    for (int port = 0; port < arity; port++) {
      if (link(node, port) == link) {
        return port;
      }
    }
    return NONE;
  }

  /** Returns how many children or ports are attached to a hub in this store. */
  public int degree(int hub) {
    return records.degree(hub);
  }

  /** Returns a cursor on the first attachment of a hub, or {@link #NONE}. */
  public int first(int hub) {
    return attachments.first(hub);
  }

  /** Returns a cursor on the first node of a family that is attached to a hub, or {@link #NONE}. */
  public int first(int hub, int family) {
    return attachments.first(hub, family);
  }

  /** Advances a cursor to the next attachment. */
  public int next(int cursor) {
    return records.neighbour(cursor, NEXT);
  }

  /** Advances a cursor to the next node of a family. A node comes once, however many ports. */
  public int next(int hub, int cursor, int family) {
    return attachments.next(hub, cursor, family);
  }

  /** Returns the node under a cursor. For a place, that is the cursor itself. */
  public int node(int cursor) {
    return records.holder(cursor);
  }

  /** Says whether a hub has ever had too many attachments to scan. */
  public boolean isCrowded(int hub) {
    return records.has(hub, CROWDED);
  }

  /** Says whether another member owns a hub. */
  public boolean isForeign(int hub) {
    return records.has(hub, FOREIGN);
  }

  /** Says whether a hub is owned here and has attachments on other members. */
  public boolean isShared(int hub) {
    return records.has(hub, SHARED);
  }

  /** Says whether a hub and all that is attached to it are here. */
  public boolean isWhole(int hub) {
    return !records.has(hub, SHARED | FOREIGN);
  }

  /** Says whether a hub is whole and not crowded, which nearly all are. */
  public boolean isPlain(int hub) {
    return !records.has(hub, SHARED | FOREIGN | CROWDED);
  }

  /** Returns a small number that a crowded hub has to itself for as long as it exists. */
  public int crowd(int hub) {
    return records.get(hub, FIRST);
  }

  public Prefetch prefetch() {
    return new Prefetch(this, records);
  }

  /** Returns the word that the observer keeps beside an entity. */
  public int tag(int entity) {
    return records.get(entity, TAG);
  }

  public void setTag(int entity, int tag) {
    records.set(entity, TAG, tag);
  }

  public void setShared(int hub, boolean shared) {
    records.flag(hub, SHARED, shared);
  }

  public void setMember(int entity, int member, boolean foreign) {
    members[entity] = member;
    records.flag(entity, FOREIGN, foreign);
  }

  public void setProcess(int node, long process) {
    if (processes[node] != process) {
      touch(node);
      observer.reassigning(node);
      processes[node] = process;
    }
    records.flag(node, HEAD, process == identities[node]);
  }

  /** Notes that something has changed which is stored with an entity. */
  public void touch(int entity) {
    touched[entity >> PAGE_BITS] = true;
  }

  public void touchAll() {
    Arrays.fill(touched, true);
  }

  /** Returns a page with a node that has changed since it was last returned, or {@link #NONE}. */
  public int takeTouchedPage() {
    for (int tried = 0; tried < touched.length; tried++) {
      int page = nextPage;
      nextPage = (nextPage + 1) % touched.length;
      if (touched[page]) {
        touched[page] = false;
        return page;
      }
    }
    return NONE;
  }

  /** Adds an entity with nothing attached. A node has no label until it is {@link #put}. */
  public int add(Kind kind, long identity, int member, boolean foreign) {
    int entity = records.newEntity();
    if (entity == identities.length) {
      reserve();
    }
    records.set(entity, LABEL, ~kind.ordinal());
    records.set(entity, PARENT, NONE);
    records.set(entity, FIRST, NONE);
    records.set(entity, DEGREE, 0);
    identities[entity] = identity;
    setMember(entity, member, foreign);
    if (directory != null) {
      directory.put(identity, entity);
    }
    observer.added(entity);
    return entity;
  }

  /** Removes an entity that has no label and nothing attached. */
  public void remove(int entity) {
    observer.removing(entity);
    attachments.forget(entity);
    if (directory != null) {
      directory.remove(identities[entity]);
    }
    records.set(entity, LABEL, REMOVED);
    records.freeEntity(entity);
  }

  /**
   * Gives a node a label, a parent and the first links of an array, at the cost of those that
   * differ. Its content stays as it is.
   */
  public void put(int node, int label, int parent, int[] links) {
    touch(node);
    int arity = labels.arity(label);
    if (isLabelled(node) && arity(node) != arity) {
      strip(node);
    }
    if (isLabelled(node)) {
      relabel(node, label);
    } else {
      records.set(node, LABEL, label);
      records.newPorts(node, arity);
      roster.add(node, labels.family(label));
      observer.labelled(node);
    }
    move(node, parent);
    for (int port = 0; port < arity; port++) {
      relink(node, port, links[port]);
    }
  }

  /** Gives a node a label with as many ports as its old one. It keeps its parent and its links. */
  public void relabel(int node, int label) {
    int old = label(node);
    if (old == label) {
      return;
    }
    touch(node);
    if (labels.family(old) == labels.family(label)) {
      observer.relabelling(node);
      records.set(node, LABEL, label);
      observer.relabelled(node);
      return;
    }
    int arity = labels.arity(label);
    unlabel(node);
    attachments.setInRuns(node, arity, false);
    records.set(node, LABEL, label);
    attachments.setInRuns(node, arity, true);
    roster.add(node, labels.family(label));
    observer.labelled(node);
  }

  /** Puts a labelled node, with all that is in it, in another place. */
  public void move(int node, int parent) {
    int old = parent(node);
    if (old == parent) {
      return;
    }
    touch(node);
    observer.moving(node, parent);
    records.set(node, PARENT, parent);
    if (old != NONE) {
      attachments.remove(old, node);
      noteIfVacant(old);
    }
    if (parent != NONE) {
      attachments.add(parent, node);
    }
    observer.moved(node, old, parent);
  }

  /** Takes away a node's label, parent and ports, as it dies or goes to another member. */
  public void strip(int node) {
    touch(node);
    int arity = arity(node);
    move(node, NONE);
    for (int port = 0; port < arity; port++) {
      relink(node, port, NONE);
    }
    unlabel(node);
    records.freePorts(node, arity);
    records.set(node, LABEL, ~Kind.NODE.ordinal());
    noteIfVacant(node);
  }

  /** Says whether an entity exists with no label and nothing attached here. */
  public boolean isVacant(int entity) {
    return !isLabelled(entity) && exists(entity) && degree(entity) == 0;
  }

  /** Queues an entity for {@link #nextVacated} if it is vacant. */
  public void noteIfVacant(int entity) {
    if (isVacant(entity)) {
      vacated.add(entity);
    }
  }

  /** Returns an entity that has become vacant and still is, or {@link #NONE}. */
  public int nextVacated() {
    while (!vacated.isEmpty()) {
      int entity = vacated.popInt();
      if (isVacant(entity)) {
        return entity;
      }
    }
    return NONE;
  }

  /** Empties the queue of {@link #nextVacated}, for a caller that knows what to remove. */
  public void forgetVacated() {
    vacated.clear();
  }

  private void reserve() {
    int capacity = records.capacity();
    identities = Arrays.copyOf(identities, capacity);
    processes = Arrays.copyOf(processes, capacity);
    members = Arrays.copyOf(members, capacity);
    touched = Arrays.copyOf(touched, capacity / PAGE + 1);
  }

  private void unlabel(int node) {
    observer.unlabelling(node);
    if (records.has(node, HEAD)) {
      headWatcher.accept(identities[node]);
    }
    roster.remove(node, family(node));
  }

  private void relink(int node, int port, int link) {
    int old = link(node, port);
    if (old == link) {
      return;
    }
    int attachment = records.attachment(node, port);
    records.setLink(node, port, link);
    if (old != NONE) {
      attachments.remove(old, attachment);
      observer.linked(node, old);
      noteIfVacant(old);
    }
    if (link != NONE) {
      attachments.add(link, attachment);
      observer.linked(node, link);
    }
  }
}
