package org.dbam.reaction.internal.agent;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.Agent;
import org.dbam.reaction.internal.commit.Hearing;
import org.dbam.reaction.internal.commit.Hearing.Motion;
import org.dbam.reaction.internal.edit.Patch;
import org.dbam.reaction.internal.policy.Policies;

/**
 * Finds the agents that a move concerns: the owners of the nodes that it matches, moves or removes.
 * They are the same agents on any number of members.
 */
public final class Jury {
  private final Store store;
  private final Policies policies;
  private final Standing standing;
  private final Int2ObjectMap<LongSet> jurors = new Int2ObjectArrayMap<>(2);

  /**
   * How far a move has come before its hearings.
   *
   * @param proposer the agent that proposes it, or {@link Motion#NOBODY}
   */
  public record Standing(long proposer, Consent consent) {
    public static final Standing DRAWN = new Standing(Motion.NOBODY, Consent.NONE);
  }

  /** Who has consented already. */
  public enum Consent {
    NONE,
    /** The proposer has, and hears the outcome in its own turn. */
    PROPOSER,
    ALL
  }

  private Jury(Store store, Policies policies, Standing standing) {
    this.store = store;
    this.policies = policies;
    this.standing = standing;
  }

  /** Returns the hearing that a planned match needs on each member, of which there may be none. */
  public static Int2ObjectMap<Hearing> hearings(
      Store store,
      Policies policies,
      Instance instance,
      int[] nodes,
      Patch patch,
      Standing standing) {
    Jury jury = new Jury(store, policies, standing);
    Arrays.stream(nodes).forEach(jury::summonOwnerOf);
    for (int put = 0; put < patch.puts(); put++) {
      if (!Patch.isNew(patch.node(put))) {
        jury.summonOwnerOf(patch.node(put));
      }
    }
    for (int index = 0; index < patch.removals(); index++) {
      jury.summonOwnerOf(patch.removal(index));
    }
    return jury.hearings(instance, nodes);
  }

  private void summonOwnerOf(int node) {
    long agent = Nodes.agent(store.process(node));
    boolean environment = agent == Agent.ENVIRONMENT;
    // Which policy another member's process follows is not known here, so that member decides.
    boolean mayVote = environment ? policies.ofEnvironment().votes() : policies.vote();
    if (agent == standing.proposer() ? standing.consent() != Consent.PROPOSER : mayVote) {
      int member = environment ? Minds.ENVIRONMENT_HOST : store.member(node);
      jurors.computeIfAbsent(member, unused -> new LongLinkedOpenHashSet(2)).add(agent);
    }
  }

  private Int2ObjectMap<Hearing> hearings(Instance instance, int[] nodes) {
    Int2ObjectMap<Hearing> hearings = new Int2ObjectArrayMap<>(jurors.size());
    if (!jurors.isEmpty()) {
      NodeImage[] images = new NodeImage[nodes.length];
      Arrays.setAll(images, node -> NodeImage.of(store, nodes[node]));
      Motion motion =
          new Motion(
              instance.index(),
              instance.rule().arguments(),
              List.of(images),
              standing.proposer(),
              standing.consent() == Consent.ALL);
      for (var local : jurors.int2ObjectEntrySet()) {
        hearings.put(local.getIntKey(), new Hearing(motion, local.getValue().toLongArray()));
      }
    }
    return hearings;
  }
}
