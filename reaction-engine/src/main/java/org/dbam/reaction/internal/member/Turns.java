package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import org.dbam.embedding.internal.Candidate;
import org.dbam.reaction.Agent;
import org.dbam.reaction.internal.agent.Mind;
import org.dbam.reaction.internal.agent.Minds;
import org.dbam.reaction.internal.sight.Lookahead;
import org.dbam.reaction.internal.sight.Option;
import org.dbam.reaction.internal.sight.Outlook;
import org.dbam.reaction.internal.sight.Surroundings;
import org.jspecify.annotations.Nullable;

/**
 * Gives this member's processes their turns. Each class of rules has a rota, which a cycle fills
 * with the processes that have a candidate, in random order. A process whose turn another reaction
 * spoils takes it again. One that is left with no move goes earlier in the next cycle, so that a
 * slow member's processes cannot lose every race.
 */
final class Turns {
  private final Engine engine;
  private final Proposer proposer;
  private final Rota[] rotas;
  private final Allowance allowance = new Allowance();
  private @Nullable Lookahead lookahead;
  private int priority;
  private int open;

  Turns(Engine engine, Proposer proposer) {
    this.engine = engine;
    this.proposer = proposer;
    rotas = new Rota[engine.program.model().classes().size()];
    Arrays.setAll(rotas, unused -> new Rota());
  }

  /** Fills the rota of a class, at a cost in proportion to the processes that it gets. */
  void beginCycle(int priority) {
    engine.settle();
    LongSet ready = new LongOpenHashSet();
    for (int guest : engine.program.guestsOf(priority)) {
      for (int tree : engine.prospector.treesOf(guest)) {
        engine.prospector.forEachProcess(tree, ready::add);
        if (engine.part.self() == Minds.ENVIRONMENT_HOST
            && engine.prospector.placings(tree, Agent.ENVIRONMENT) > 0) {
          ready.add(Agent.ENVIRONMENT);
        }
      }
    }
    LongArrayList left = new LongArrayList(ready);
    while (!left.isEmpty()) {
      int drawn = engine.dice.index(left.size());
      enrol(left.set(drawn, left.topLong()), priority);
      left.popLong();
    }
  }

  void beginRound(int priority, long turns, int lead) {
    this.priority = priority;
    allowance.begin(turns, lead);
  }

  Allowance allowance() {
    return allowance;
  }

  /** Returns the front of each class's rota, if processes take turns. */
  List<Reply.Rank> waiting() {
    return engine.policies.takeTurns() ? Arrays.stream(rotas).map(Rota::front).toList() : List.of();
  }

  /** Begins up to so many of the round's turns. */
  void take(int most) {
    for (int taken = 0; taken < most && allowance.remains(); taken++) {
      if (rotas[priority].isEmpty() || engine.journal.hasFault()) {
        allowance.end();
        return;
      }
      Mind mind = engine.minds.find(rotas[priority].take());
      if (mind != null) {
        open++;
        new Turn(this, engine, mind, priority).take();
      }
      allowance.spend(open > 0);
    }
  }

  void propose(Candidate candidate, Intent intent) {
    proposer.pursue(candidate, intent);
  }

  Mind.Foresight outlook(Surroundings around, Mind mind, int priority, List<Option> options) {
    if (lookahead == null) {
      lookahead = new Lookahead(engine.program, engine.owners);
    }
    return new Outlook(lookahead, around, mind.identity(), priority, options);
  }

  void ended(long agent, int priority, boolean again) {
    open--;
    if (again) {
      enrol(agent, priority);
    }
  }

  private void enrol(long agent, int priority) {
    rotas[priority].add(agent, engine.minds.seniority(agent));
  }
}
