package org.dbam.reaction.internal.edit;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.Part;

/** A strategy as a planner consults it. An owner is a process and its member, packed in a long. */
public final class Owners {
  /** The most members that an owner has room for. */
  public static final int MAX_MEMBERS = 1 << Short.SIZE;

  private final PartitionStrategy strategy;
  private final int members;
  private final boolean[] heads;
  private final boolean headless;

  /** Whether there is just one process, whose nodes need not be looked up. */
  private final boolean single;

  public Owners(PartitionStrategy strategy, List<Family> signature, int members) {
    this.strategy = strategy;
    this.members = members;
    heads = new boolean[signature.size()];
    for (int family = 0; family < heads.length; family++) {
      heads[family] = strategy.heads(signature.get(family));
    }
    headless = signature.stream().noneMatch(strategy::heads);
    single = members == 1 && headless;
  }

  static long process(long owner) {
    return owner >> Short.SIZE;
  }

  static int member(long owner) {
    return (int) owner & (MAX_MEMBERS - 1);
  }

  static long environment(int member) {
    return pack(Part.environment(member), member);
  }

  long of(Store store, int node) {
    return single ? environment(0) : pack(store.process(node), store.member(node));
  }

  /** Says whether every node belongs to the environment. */
  public boolean isHeadless() {
    return headless;
  }

  public boolean heads(int family) {
    return heads[family];
  }

  /** Returns the process that is born with a node, in surroundings that some owner has. */
  long born(Control head, long identity, long nearby) {
    return pack(identity, strategy.host(head, identity, member(nearby), members));
  }

  /** Returns the member for a new link, in surroundings that some owner has. */
  int host(long identity, long nearby) {
    return strategy.hubHost(identity, member(nearby), members);
  }

  static long pack(long process, int member) {
    return process << Short.SIZE | member;
  }
}
