package org.dbam.reaction.internal.member;

import java.util.function.Consumer;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.view.View;
import org.dbam.reaction.internal.agent.Jury.Standing;
import org.dbam.reaction.internal.commit.Outcome;
import org.jspecify.annotations.Nullable;

/** Why a candidate is pursued, which says how it is judged and who hears of the outcome. */
interface Intent {
  /** It was drawn from the atom graph. */
  Intent DRAWN = Judge::accept;

  /** It was found by exact search. */
  Intent SEARCHED = Judge::choose;

  /** Returns the instance to fire, with the links filled in, or null. */
  @Nullable Instance judge(Judge judge, View view, int[] nodes, int[] links, Dice dice);

  default Standing standing() {
    return Standing.DRAWN;
  }

  default void ended(Outcome outcome) {}

  /** It was drawn by a member that may be waiting to get its ticket back. */
  record Ticketed(Caravans caravans, int origin, int ticket) implements Intent {
    @Override
    public @Nullable Instance judge(Judge judge, View view, int[] nodes, int[] links, Dice dice) {
      return judge.accept(view, nodes, links, dice);
    }

    @Override
    public void ended(Outcome outcome) {
      caravans.giveBack(origin, ticket);
    }
  }

  /** It was seen to be a match of one instance, and chosen as that. */
  record Chosen(Instance instance, Standing standing, Consumer<Outcome> listener)
      implements Intent {
    @Override
    public @Nullable Instance judge(Judge judge, View view, int[] nodes, int[] links, Dice dice) {
      return judge.confirms(view, instance, nodes, links, dice) ? instance : null;
    }

    @Override
    public void ended(Outcome outcome) {
      listener.accept(outcome);
    }
  }
}
