package org.dbam.reaction.internal.member;

import java.util.HashMap;
import java.util.Map;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.internal.plugin.CheckedStrategy;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.reaction.internal.remote.Blueprint;

/** What every member of one machine starts from. */
public record Setup(
    Model model, PartitionStrategy strategy, Policies policies, long seed, Tuning tuning) {
  /** Makes the set-up that some choices name. */
  public static Setup of(Model model, Blueprint.Choices choices, long seed, Plugins plugins) {
    Map<Family, ExecutionPolicy> byKind = new HashMap<>();
    for (Blueprint.Kind kind : choices.kinds()) {
      model.signature().stream()
          .filter(family -> family.name().equals(kind.control()))
          .forEach(family -> byKind.put(family, plugins.policy(kind.policy(), model)));
    }
    return new Setup(
        model,
        new CheckedStrategy(plugins.strategy(choices.partition(), model), model.signature()),
        new Policies(model, plugins.policy(choices.policy(), model), byKind),
        seed,
        Tuning.STANDARD);
  }
}
