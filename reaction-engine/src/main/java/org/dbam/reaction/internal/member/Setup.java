package org.dbam.reaction.internal.member;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.internal.plugin.CheckedStrategy;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.reaction.internal.remote.Blueprint;

/** What every member of one machine starts from. */
public record Setup(
    Model model,
    PartitionStrategy strategy,
    Policies policies,
    long seed,
    Tuning tuning,
    Set<Family> commons,
    List<Motif> motifs) {
  /** Makes a setup that takes no family to lie in one place, and watches nothing. */
  public Setup(
      Model model, PartitionStrategy strategy, Policies policies, long seed, Tuning tuning) {
    this(model, strategy, policies, seed, tuning, Set.of(), List.of());
  }

  /** Returns the same with the families whose nodes all start in one place, and should stay. */
  public Setup withCommons(Set<Family> families) {
    return new Setup(model, strategy, policies, seed, tuning, families, motifs);
  }

  /** Returns the same with the patterns that are watched. */
  public Setup withMotifs(List<Motif> watched) {
    return new Setup(model, strategy, policies, seed, tuning, commons, watched);
  }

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
