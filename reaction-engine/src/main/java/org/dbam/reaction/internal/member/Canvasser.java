package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Examiner;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.search.Plans;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.View;
import org.dbam.reaction.internal.agent.Jury;
import org.dbam.reaction.internal.agent.Jury.Consent;
import org.dbam.reaction.internal.agent.Jury.Standing;
import org.dbam.reaction.internal.agent.Nodes;
import org.dbam.reaction.internal.commit.Hearing;
import org.dbam.reaction.internal.commit.Hearing.Motion;
import org.dbam.reaction.internal.edit.Patch;
import org.jspecify.annotations.Nullable;

/**
 * One member's share of a canvass: an exact search that puts every move to the vote, weighs those
 * that would be accepted, and keeps one of them. Where processes take turns, a move also needs one
 * of its owners to propose it.
 */
final class Canvasser {
  private final Engine engine;
  private final Pollster pollster;
  private final Dice dice;
  private double weight;
  private @Nullable Candidate sample;
  private @Nullable Intent intent;

  private record Ballot(Instance instance, long proposer, Pollster.Poll poll) {}

  private record Draft(Instance instance, long proposer, Int2ObjectMap<Hearing> hearings) {}

  Canvasser(Engine engine, Pollster pollster, Dice dice) {
    this.engine = engine;
    this.pollster = pollster;
    this.dice = dice;
  }

  Examiner examiner(int guest) {
    return new Round(engine.program.judges().get(guest));
  }

  /** Fires the move that was kept, without asking again. */
  void fire(Proposer proposer) {
    proposer.pursue(Objects.requireNonNull(sample), Objects.requireNonNull(intent));
  }

  /** The examiner of one guest. It takes symmetric maps one by one, since votes tell them apart. */
  private final class Round implements Examiner {
    private final Judge judge;
    private final Plans plans;
    private final Map<LongArrayList, List<Ballot>> undecided = new HashMap<>();

    Round(Judge judge) {
      this.judge = judge;
      plans = Plans.ofEveryMap(judge.pattern());
    }

    @Override
    public Pattern pattern() {
      return judge.pattern();
    }

    @Override
    public Plans plans() {
      return plans;
    }

    @Override
    public double occurrences(View view, int[] nodes) {
      LongArrayList key = LongArrayList.wrap(view.store().identities(nodes));
      double worth = judge.worthOfMap(view, nodes);
      List<Ballot> ballots = undecided.remove(key);
      if (ballots == null) {
        List<Draft> drafts = drafts(view, nodes);
        if (view.isBlind()) {
          // Nobody is asked until all of the drafts are known, or some would be asked twice.
          return 0;
        }
        ballots =
            drafts.stream()
                .map(d -> new Ballot(d.instance(), d.proposer(), pollster.poll(d.hearings())))
                .toList();
      }
      if (ballots.stream().anyMatch(ballot -> ballot.poll().isOpen())) {
        view.defer();
      }
      if (view.isBlind()) {
        undecided.put(key, ballots);
        return 0;
      }
      double sum = 0;
      for (Ballot ballot : ballots) {
        sum += count(ballot, worth, view.store(), nodes);
      }
      return sum;
    }

    private List<Draft> drafts(View view, int[] nodes) {
      List<Draft> drafts = new ArrayList<>(2);
      int[] links = new int[judge.guest().shape().links()];
      for (Instance instance : judge.enabled(view, nodes)) {
        Patch patch =
            instance.mass() > 0 && judge.confirms(view, instance, nodes, links, dice)
                ? engine.plan(view, instance, nodes, links, position -> position)
                : null;
        if (patch != null && !view.isBlind()) {
          for (long proposer : proposers(view.store(), nodes)) {
            Standing standing = new Standing(proposer, Consent.NONE);
            var hearings =
                Jury.hearings(view.store(), engine.policies, instance, nodes, patch, standing);
            drafts.add(new Draft(instance, proposer, hearings));
          }
        }
      }
      return drafts;
    }

    private long[] proposers(Store store, int[] nodes) {
      return engine.policies.takeTurns()
          ? Arrays.stream(nodes).mapToLong(n -> Nodes.agent(store.process(n))).distinct().toArray()
          : new long[] {Motion.NOBODY};
    }

    private double count(Ballot ballot, double worth, Store store, int[] nodes) {
      if (ballot.poll().isVetoed()) {
        engine.journal.passed();
        return 0;
      }
      double found = worth * ballot.instance().mass();
      weight += found;
      if (dice.chance(found, weight)) {

        List<Ref> refs = Arrays.stream(nodes).mapToObj(node -> Ref.to(store, node)).toList();
        sample = new Candidate(judge.guest().index(), refs);
        Standing standing = new Standing(ballot.proposer(), Consent.ALL);
        intent = new Intent.Chosen(ballot.instance(), standing, outcome -> {});
      }
      return found;
    }
  }
}
