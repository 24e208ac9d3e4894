package org.dbam.reaction.internal.edit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;

/**
 * The writes of one reaction, planned but not made: entities to create, nodes to put, and nodes to
 * remove. It names an entity of the store that it was planned on by its number, and a new one by a
 * number below NONE. One patch is used again and again, so that planning allocates nothing.
 */
public final class Patch {
  private static final int NODE = 0;
  private static final int LABEL = 1;
  private static final int PARENT = 2;
  private static final int LINKS = 3;
  private static final int PUT_SIZE = 4;

  private final LongArrayList identities = new LongArrayList();
  private final List<Kind> kinds = new ArrayList<>();
  private final IntArrayList hosts = new IntArrayList();
  private final IntArrayList puts = new IntArrayList();
  private final IntArrayList links = new IntArrayList();
  private final LongArrayList owners = new LongArrayList();
  private final IntArrayList removals = new IntArrayList();
  private final IntArrayList made = new IntArrayList();
  private int[] ports = {};

  public static boolean isNew(int entity) {
    return entity < NONE;
  }

  /** Returns the entity that is created at a position, and the other way round. */
  public static int newcomer(int position) {
    return NONE - 1 - position;
  }

  public int newcomers() {
    return identities.size();
  }

  /** Returns the identities of the new entities, in order. */
  public long[] created() {
    return identities.toLongArray();
  }

  public long identity(int newEntity) {
    return identities.getLong(newcomer(newEntity));
  }

  public Kind kind(int newEntity) {
    return kinds.get(newcomer(newEntity));
  }

  public int host(int newEntity) {
    return hosts.getInt(newcomer(newEntity));
  }

  public int puts() {
    return owners.size();
  }

  public int node(int put) {
    return puts.getInt(put * PUT_SIZE + NODE);
  }

  public int label(int put) {
    return puts.getInt(put * PUT_SIZE + LABEL);
  }

  public int parent(int put) {
    return puts.getInt(put * PUT_SIZE + PARENT);
  }

  public int arity(int put) {
    return (put + 1 < puts() ? firstLink(put + 1) : links.size()) - firstLink(put);
  }

  public int link(int put, int port) {
    return links.getInt(firstLink(put) + port);
  }

  public long process(int put) {
    return Owners.process(owners.getLong(put));
  }

  public int member(int put) {
    return Owners.member(owners.getLong(put));
  }

  public int removals() {
    return removals.size();
  }

  public int removal(int index) {
    return removals.getInt(index);
  }

  /** Says whether all that is created or put belongs to one member. */
  public boolean staysOn(int member) {
    for (int put = 0; put < puts(); put++) {
      if (member(put) != member) {
        return false;
      }
    }
    for (int position = 0; position < hosts.size(); position++) {
      if (hosts.getInt(position) != member) {
        return false;
      }
    }
    return true;
  }

  /** Makes the writes in the store that they were planned on, which owns all that they touch. */
  public void applyTo(Store store) {
    made.clear();
    for (int position = 0; position < newcomers(); position++) {
      long identity = identities.getLong(position);
      made.add(store.add(kinds.get(position), identity, hosts.getInt(position), false));
    }
    for (int put = 0; put < puts(); put++) {
      int arity = arity(put);
      if (arity > ports.length) {
        ports = new int[arity];
      }
      for (int port = 0; port < arity; port++) {
        ports[port] = resolve(link(put, port));
      }
      int node = resolve(node(put));
      store.put(node, label(put), resolve(parent(put)), ports);
      store.setProcess(node, process(put));
    }
    for (int index = 0; index < removals.size(); index++) {
      store.strip(removals.getInt(index));
    }
  }

  /** Adds a put that changes only a node's member, and with it the part of the environment. */
  public void rehost(Store store, int node, int member) {
    long process = store.process(node);
    put(
        node,
        store.label(node),
        store.parent(node),
        process < 0 ? Owners.environment(member) : Owners.pack(process, member));
    addLinksOf(store, node);
  }

  void clear() {
    identities.clear();
    kinds.clear();
    hosts.clear();
    puts.clear();
    links.clear();
    owners.clear();
    removals.clear();
  }

  int create(Kind kind, long identity) {
    identities.add(identity);
    kinds.add(kind);
    hosts.add(NONE);
    return newcomer(newcomers() - 1);
  }

  void setHost(int newEntity, int member) {
    hosts.set(newcomer(newEntity), member);
  }

  /** Adds a put, whose links are those that are added next. */
  void put(int node, int label, int parent, long owner) {
    puts.add(node);
    puts.add(label);
    puts.add(parent);
    puts.add(links.size());
    owners.add(owner);
    if (isNew(node)) {
      setHost(node, Owners.member(owner));
    }
  }

  void addLink(int link) {
    links.add(link);
  }

  /** Adds the links that a node has now. */
  void addLinksOf(Store store, int node) {
    int arity = store.arity(node);
    for (int port = 0; port < arity; port++) {
      links.add(store.link(node, port));
    }
  }

  void remove(int node) {
    removals.add(node);
  }

  private int firstLink(int put) {
    return puts.getInt(put * PUT_SIZE + LINKS);
  }

  /** Returns the number that an entity has in the store, once the patch has been applied. */
  public int resolve(int entity) {
    return isNew(entity) ? made.getInt(newcomer(entity)) : entity;
  }
}
