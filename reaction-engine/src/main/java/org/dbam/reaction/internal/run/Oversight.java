package org.dbam.reaction.internal.run;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.embedding.internal.watch.Reach;
import org.dbam.reaction.internal.edit.EditScript;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Setup;

/**
 * Decides whether members can be watched while they fire in parallel. That takes every match to lie
 * on one member, now and after any reactions.
 */
final class Oversight {
  private Oversight() {}

  /** Says whether watching leaves the members free to fire in parallel, whatever their state. */
  static boolean isUnobtrusive(Setup setup, Run.Options options) {
    return options.watcher() == null
        || (!options.fed() && !options.rebalance() && setup.watchlist().reach() == Reach.NODE);
  }

  /** Returns why a watched run needs lockstep, if it does, once the members have their state. */
  static Optional<String> objection(
      Setup setup, Run.Options options, Conductor conductor, Program program) {
    if (isUnobtrusive(setup, options)) {
      return Optional.empty();
    } else if (options.fed() || options.rebalance()) {
      return Optional.of("it is watched, and " + (options.fed() ? "fed" : "rebalanced"));
    }
    boolean local =
        setup.watchlist().reach() == Reach.SUBTREE
            && !setup.policies().takeTurns()
            && setup.model().signature().stream().noneMatch(setup.strategy()::heads)
            && staysWhole(setup.watchlist().motifs(), conductor, program);
    return local ? Optional.empty() : Optional.of("a watched pattern may span members");
  }

  /**
   * With no heads a node goes where its parent is, so content is split only where it was loaded so.
   * Such a node must not be in a motif, and no rule may make it into another.
   */
  private static boolean staysWhole(List<Motif> motifs, Conductor conductor, Program program) {
    IntSet split = new IntOpenHashSet();
    for (Reply.Split reply : conductor.ask(new Order.FindSplit(), Reply.Split.class)) {
      Arrays.stream(reply.families()).forEach(split::add);
    }
    Labels labels = program.labels();
    for (Motif motif : motifs) {
      Bigraph pattern = motif.bigraph();
      for (int node = 0; node < pattern.nodes(); node++) {
        if (split.contains(labels.of(pattern.control(node).family()))) {
          return false;
        }
      }
    }
    return split.isEmpty()
        || program.rules().stream()
            .flatMapToInt(rule -> EditScript.familiesChangedBy(rule, labels))
            .noneMatch(split::contains);
  }
}
