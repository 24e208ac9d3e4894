package org.dbam.reaction.internal.sight;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Store;
import org.dbam.reaction.Agent.Prospect;
import org.dbam.reaction.Move;
import org.dbam.reaction.internal.agent.Mind;

/** What an agent foresees in one turn. Each goal is searched for once, for all its moves. */
public final class Outlook implements Mind.Foresight {
  private final Lookahead lookahead;
  private final Store world;
  private final int self;
  private final int priority;
  private final List<Lookahead.Step> firstSteps = new ArrayList<>();
  private final Map<Move, Integer> numbers = new HashMap<>();
  private final Map<Aim, Optional<BitSet>> leading = new HashMap<>();

  private record Aim(Bigraph goal, int steps) {}

  /** Copies the surroundings, which have been gathered around the options of an agent. */
  public Outlook(
      Lookahead lookahead, Surroundings around, long agent, int priority, List<Option> options) {
    this.lookahead = lookahead;
    this.priority = priority;
    world = lookahead.newWorld();
    Long2IntMap entities = around.copyTo(world);
    self = entities.get(agent);
    for (Option option : options) {
      int[] nodes =
          option.move().nodes().stream().mapToInt(node -> entities.get(node.identity())).toArray();
      if (IntStream.of(nodes).noneMatch(node -> node == NONE)) {
        numbers.put(option.move(), firstSteps.size());
        firstSteps.add(new Lookahead.Step(option.candidate().guest(), option.instance(), nodes));
      }
    }
  }

  @Override
  public Prospect of(Move move, Bigraph goal, int steps) {
    Integer number = numbers.get(move);
    return leading
        .computeIfAbsent(new Aim(goal, steps), this::search)
        .map(leads -> number != null && leads.get(number) ? Prospect.LEADS : Prospect.STRAYS)
        .orElse(Prospect.UNKNOWN);
  }

  private Optional<BitSet> search(Aim aim) {
    Bigraph goal = aim.goal();
    boolean personal =
        self != NONE
            && IntStream.range(0, goal.nodes())
                .anyMatch(n -> world.labels().of(goal.control(n).family()) == world.family(self));
    return (personal ? search(aim, self) : Optional.<BitSet>empty()).or(() -> search(aim, NONE));
  }

  private Optional<BitSet> search(Aim aim, int actor) {
    return lookahead.search(world, priority, firstSteps, aim.goal(), actor, aim.steps());
  }
}
