package org.dbam.reaction.internal.agent;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.dbam.core.Control;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.partitioning.internal.Part;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.internal.policy.Policies;
import org.jspecify.annotations.Nullable;

/**
 * The agents of one member. One is made when it is first needed, and goes when its head dies,
 * leaves the member, or becomes a kind of node that follows another policy or none.
 */
public final class Minds {
  /** The member that hosts the environment's one agent. */
  public static final int ENVIRONMENT_HOST = 0;

  private final Part part;
  private final Store store;
  private final Policies policies;
  private final RandomGenerator random;
  private final Long2ObjectMap<Mind> minds = new Long2ObjectOpenHashMap<>();

  /** Agents whose heads have lost their labels, and may have got others since. */
  private final LongArrayList doubtful = new LongArrayList();

  public Minds(Part part, Policies policies, Dice dice) {
    this.part = part;
    this.policies = policies;
    store = part.store();
    random = dice::nextLong;
    store.watchHeads(
        head -> {
          if (minds.containsKey(head)) {
            doubtful.add(head);
          }
        });
  }

  /** Returns the agent with an identity, or null if it has ended or is on another member. */
  public @Nullable Mind find(long agent) {
    // Whoever has an agent may change its memory, which is stored with its head or the first page.
    if (agent == Agent.ENVIRONMENT) {
      store.touch(0);
      return of(agent, policies.ofEnvironment());
    }
    Control control = controlOf(agent);
    if (control == null) {
      return null;
    }
    Mind mind = of(agent, policies.of(control.family()));
    store.touch(store.find(agent));
    mind.setControl(control);
    return mind;
  }

  public int seniority(long agent) {
    Mind mind = minds.get(agent);
    return mind == null ? 0 : mind.seniority();
  }

  /** Lets go of the agents that the last reaction has ended. */
  public void sweep() {
    while (!doubtful.isEmpty()) {
      long agent = doubtful.popLong();
      Mind mind = minds.get(agent);
      Control control = controlOf(agent);
      if (mind != null && (control == null || !follows(mind, policies.of(control.family())))) {
        minds.remove(agent);
      }
    }
  }

  /** Returns the memory of every agent that has any. */
  public List<Memo> memos() {
    return minds.values().stream().filter(mind -> !mind.isBlank()).map(Memo::of).toList();
  }

  /** Returns a number that changes with nearly any change to a memory. */
  public long fingerprint() {
    long sum = 0;
    for (Mind mind : minds.values()) {
      sum +=
          mind.isBlank()
              ? 0
              : HashCommon.murmurHash3(HashCommon.mix(mind.identity()) + mind.memory().hashCode());
    }
    return sum;
  }

  /** Returns the memory of an agent, or null if it has none. */
  public @Nullable Memo memo(long agent) {
    Mind mind = minds.get(agent);
    return mind == null || mind.isBlank() ? null : Memo.of(mind);
  }

  /** Gives an agent that has come to this member its memory. */
  public void restore(Memo memo) {
    Mind mind = find(memo.agent());
    if (mind != null) {
      mind.memory().putAll(memo.toMap());
    }
  }

  private Mind of(long agent, ExecutionPolicy policy) {
    Mind mind = minds.get(agent);
    if (mind == null || !follows(mind, policy)) {
      mind = new Mind(agent, policy, random);
      minds.put(agent, mind);
    }
    return mind;
  }

  private static boolean follows(Mind mind, ExecutionPolicy policy) {
    return mind.policy().equals(policy);
  }

  private @Nullable Control controlOf(long agent) {
    int head = part.findOwned(agent);
    return head == NONE || store.process(head) != agent
        ? null
        : store.labels().control(store.label(head));
  }
}
