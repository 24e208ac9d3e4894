package org.dbam.reaction.internal.member;

import java.util.List;
import java.util.Set;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.reaction.internal.watch.Watchlist;

/** What every member of one machine starts from. */
public record Setup(
    Model model,
    PartitionStrategy strategy,
    Policies policies,
    long seed,
    Tuning tuning,
    Set<Family> commons,
    Watchlist watchlist) {
  /** Makes a setup that takes no family to lie in one place, and watches nothing. */
  public Setup(
      Model model, PartitionStrategy strategy, Policies policies, long seed, Tuning tuning) {
    this(model, strategy, policies, seed, tuning, Set.of(), Watchlist.EMPTY);
  }

  /** Returns the same with the families whose nodes all start in one place, and should stay. */
  public Setup withCommons(Set<Family> families) {
    return new Setup(model, strategy, policies, seed, tuning, families, watchlist);
  }

  /** Returns the same with the patterns that are watched. */
  public Setup withMotifs(List<Motif> motifs) {
    return new Setup(
        model, strategy, policies, seed, tuning, commons, Watchlist.of(motifs, model.signature()));
  }
}
