package org.dbam.reaction.internal.run;

import java.util.HashSet;
import java.util.Set;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.reaction.internal.member.Setup;

/**
 * Finds the families whose nodes all start in the most crowded place, and that rules keep there.
 *
 * <p>That such nodes are siblings tells nothing, so a tree can leave that join out, and they meet
 * at the top as in {@code S || I}. Otherwise every draw of {@code S | I} would have to start at the
 * owner of that one place. The judge still checks the join.
 */
public final class Commons {
  private Commons() {}

  /**
   * Returns a setup for several members. Lockstep needs exact totals, which are cheaper to send to
   * one owner than to everyone, so it is left as it is.
   *
   * @param lockstep whether that is asked for
   */
  public static Setup share(Setup setup, boolean lockstep) {
    Model model = setup.model();
    if (Schedule.choose(model, lockstep).lockstep()) {
      return setup;
    }
    Set<Family> commons = startingTogether(model, setup.tuning().crowd());
    int before = 0;
    while (commons.size() != before) {
      before = commons.size();
      model.rules().forEach(rule -> removeStrays(rule, commons));
    }
    return setup.withCommons(Set.copyOf(commons));
  }

  private static Set<Family> startingTogether(Model model, int crowd) {
    Bigraph state = model.initial();
    int[] degrees = new int[state.regions() + state.nodes()];
    int fullest = 0;
    for (int node = 0; node < state.nodes(); node++) {
      int place = state.regions() + state.parent(node);
      degrees[place]++;
      fullest = degrees[place] > degrees[fullest] ? place : fullest;
    }
    Set<Family> together = new HashSet<>();
    if (state.nodes() > 0 && degrees[fullest] > crowd) {
      together.addAll(model.signature());
    }
    for (int node = 0; node < state.nodes() && !together.isEmpty(); node++) {
      if (state.regions() + state.parent(node) != fullest) {
        together.remove(state.control(node).family());
      }
    }
    return together;
  }

  /** A node is sure to be in the common place only if a rule puts it beside one that is. */
  private static void removeStrays(Rule rule, Set<Family> commons) {
    Set<Integer> regions = new HashSet<>();
    Bigraph redex = rule.redex();
    for (int node = 0; node < redex.nodes(); node++) {
      if (redex.parent(node) < 0 && commons.contains(redex.control(node).family())) {
        regions.add(redex.parent(node));
      }
    }
    Bigraph reactum = rule.reactum();
    for (int node = 0; node < reactum.nodes(); node++) {
      if (!regions.contains(reactum.parent(node))) {
        commons.remove(reactum.control(node).family());
      }
    }
  }
}
