package org.dbam.reaction.internal.policy;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.internal.plugin.CheckedPolicy;

/** The policy of each kind of process in one machine, and what that asks of the engine. */
public final class Policies {
  /** The default. */
  public static final ExecutionPolicy RANDOM = new RandomPolicy(Map.of());

  /** Those that are built in, as they are before they are configured. */
  public static final List<ExecutionPolicy> BUILT_IN =
      List.of(RANDOM, new FairPolicy(Set.of()), new CheapestPolicy(), new GoalPolicy());

  private final ExecutionPolicy general;
  private final Map<Family, ExecutionPolicy> byKind = new HashMap<>();
  private final boolean takeTurns;
  private final boolean vote;

  /** Gives the heads of some families policies of their own, and all else a general one. */
  public Policies(Model model, ExecutionPolicy general, Map<Family, ExecutionPolicy> byKind) {
    IdentityHashMap<ExecutionPolicy, ExecutionPolicy> checked = new IdentityHashMap<>();
    Map<Family, ExecutionPolicy> choosers = new HashMap<>();
    byKind.forEach(
        (kind, own) -> {
          if (!(own instanceof RandomPolicy)) {
            ExecutionPolicy safe =
                checked.computeIfAbsent(own, policy -> new CheckedPolicy(policy, model));
            if (!safe.votes()) {
              choosers.put(kind, safe);
            }
          }
        });
    UnaryOperator<ExecutionPolicy> check =
        policy ->
            new CheckedPolicy(
                policy instanceof RandomPolicy ? new RandomPolicy(choosers) : policy, model);
    this.general = checked.computeIfAbsent(general, check);
    byKind.forEach((kind, own) -> this.byKind.put(kind, checked.computeIfAbsent(own, check)));

    takeTurns =
        model.kind() == Model.Kind.BRS
            && checked.keySet().stream().anyMatch(policy -> !(policy instanceof RandomPolicy));
    vote = checked.values().stream().anyMatch(ExecutionPolicy::votes);
  }

  /** Returns the policies of a machine in which every process is {@link #RANDOM}. */
  public static Policies random(Model model) {
    return new Policies(model, RANDOM, Map.of());
  }

  public ExecutionPolicy ofEnvironment() {
    return general;
  }

  public ExecutionPolicy of(Family head) {
    return byKind.getOrDefault(head, general);
  }

  /** Says whether processes choose in turns. Otherwise moves are drawn from the whole state. */
  public boolean takeTurns() {
    return takeTurns;
  }

  /** Says whether any process may refuse a move. */
  public boolean vote() {
    return vote;
  }
}
