package org.dbam.embedding.internal.seek;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Examiner;
import org.dbam.embedding.internal.search.Plan;
import org.dbam.embedding.internal.search.Search;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.partitioning.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * One member's share of one exact search. It counts the occurrences that end on this member, and
 * keeps one of them, chosen by weight.
 *
 * <p>The deepest leads are followed first, and a wave can be told to leave the shallow ones alone,
 * so that no member's backlog grows with the size of the answer.
 */
public final class Seeker {
  /** How many leads and doubtful finds a wave may make, and how many leads are too many. */
  private static final int BATCH = 4096;

  private static final int STRIDE = 256;

  private final Part part;
  private final Surveyor surveyor;
  private final Dice dice;
  private final LocalView view;
  private final List<Quest> quests;
  private final List<Examiner> examiners;
  private final List<Plan> plans = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private final double[] totals;
  private final boolean[] settled;
  private List<Find> doubtful = new ArrayList<>();
  private int output;
  private double weight;
  private @Nullable Find sample;

  private record Find(int quest, List<Ref> nodes) {}

  /** The leads with one number of nodes placed. */
  private static final class Level {
    final Deque<Lead> waiting = new ArrayDeque<>();
    @Nullable Pursuit current;
  }

  /** Begins a search for some quests, whose patterns each have a node. */
  public Seeker(
      int search,
      Part part,
      Surveyor surveyor,
      Dice dice,
      List<Quest> quests,
      Function<Quest, Examiner> targets) {
    this.part = part;
    this.surveyor = surveyor;
    this.dice = dice;
    this.quests = quests;
    view = new LocalView(part.store(), part.isAlone());
    examiners = quests.stream().map(targets).toList();
    totals = new double[quests.size()];
    settled = new boolean[quests.size()];
    for (int quest = 0; quest < quests.size(); quest++) {
      plans.add(examiners.get(quest).plans().startingAt(quests.get(quest).start()));
      onLead(new Lead(search, quest, List.of(), NONE, false));
    }
  }

  /** Keeps a lead for the next wave. */
  public void onLead(Lead lead) {
    while (levels.size() <= lead.placed().size()) {
      levels.add(new Level());
    }
    levels.get(lead.placed().size()).waiting.add(lead);
  }

  /**
   * Does one wave's work.
   *
   * @param budget about how many nodes to try
   * @param floor the depth of the shallowest leads to follow
   * @param answered the quests that need no more work
   */
  public void wave(long budget, int floor, int[] answered) {
    for (int quest : answered) {
      settled[quest] = true;
    }
    output = 0;
    long left = budget;
    for (int depth = levels.size() - 1; depth >= floor; depth--) {
      Level level = levels.get(depth);
      while (left > 0 && output < BATCH && (level.current != null || !level.waiting.isEmpty())) {
        left -= follow(level);
      }
    }
    if (!doubtful.isEmpty()) {
      surveyor.start(new Examination<>(doubtful, this::examine));
      doubtful = new ArrayList<>();
    }
  }

  public Findings findings() {
    int congestion = 0;
    boolean exhausted = true;
    for (int depth = 0; depth < levels.size(); depth++) {
      Level level = levels.get(depth);
      congestion = level.waiting.size() > BATCH ? depth : congestion;
      exhausted &= level.current == null && level.waiting.isEmpty();
    }
    return new Findings(
        totals.clone(), examiners.stream().map(Examiner::witness).toList(), congestion, exhausted);
  }

  /** Returns the nodes of one of the occurrences counted here, in any of its symmetric orders. */
  public Candidate sample() {
    Find find = Objects.requireNonNull(sample, "this member has found nothing");
    List<Ref> nodes = examiners.get(find.quest()).pattern().symmetry().shuffled(find.nodes(), dice);
    return new Candidate(quests.get(find.quest()).target(), nodes);
  }

  /** Takes a stride along a level's first lead, and returns the work done. */
  private long follow(Level level) {
    Pursuit pursuit = level.current;
    if (pursuit == null) {
      Lead lead = level.waiting.remove();
      pursuit = new Pursuit(part, plans.get(lead.quest()), lead);
      if (quests.get(lead.quest()).aim() == Quest.Aim.PART) {
        pursuit.search().keepToFirstPart();
      }
    }
    Search search = pursuit.search();
    long start = search.work();
    Search.Outcome outcome = Search.Outcome.FOUND;
    while (outcome == Search.Outcome.FOUND && !settled[pursuit.quest()]) {
      outcome = search.advance(start + STRIDE);
      if (outcome == Search.Outcome.FOUND) {
        examine(pursuit);
      }
    }
    level.current = outcome == Search.Outcome.PAUSED ? pursuit : null;
    output += pursuit.takeLeadsSent();
    return search.work() - start;
  }

  private void examine(Pursuit pursuit) {
    int quest = pursuit.quest();
    if (quests.get(quest).aim() == Quest.Aim.PART) {
      count(quest, 1, List::of);
      return;
    }
    if (pursuit.isLocal()) {
      int[] nodes = pursuit.search().partial().nodes();
      double found = measure(quest, view.reset(false), nodes);
      if (!view.isBlind()) {
        count(quest, found, pursuit::found);
        return;
      }
    }
    doubtful.add(new Find(quest, pursuit.found()));
    output++;
  }

  private double measure(int quest, View view, int[] nodes) {
    Examiner examiner = examiners.get(quest);
    return quests.get(quest).aim() == Quest.Aim.WEIGH
        ? examiner.weight(view, nodes)
        : examiner.occurrences(view, nodes);
  }

  private void count(int quest, double found, Supplier<List<Ref>> nodes) {
    if (found == 0) {
      return;
    }
    totals[quest] += found;
    settled[quest] |= quests.get(quest).aim().isOnce();
    if (quests.get(quest).aim() == Quest.Aim.WEIGH) {
      weight += found;
      if (dice.chance(found, weight)) {
        sample = new Find(quest, nodes.get());
      }
    }
  }

  private void examine(Scene scene, Find find) {
    if (!settled[find.quest()]) {
      double found = measure(find.quest(), scene, scene.entities(find.nodes()));
      if (!scene.isBlind()) {
        count(find.quest(), found, find::nodes);
      }
    }
  }
}
