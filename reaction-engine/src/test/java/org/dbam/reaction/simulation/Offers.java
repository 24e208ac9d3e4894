package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.graph.AtomGraph;
import org.dbam.embedding.internal.graph.Draw;
import org.dbam.embedding.internal.graph.Walk;
import org.dbam.embedding.internal.graph.Walker;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.oracle.BruteForce;
import org.dbam.oracle.BruteForce.Match;
import org.dbam.partitioning.internal.view.LocalView;

/**
 * Draws from the members' atom graphs without firing, to compare what is on offer with the oracle.
 */
final class Offers implements Walker.Courier {
  /** How often each occurrence is expected to come up. One is missed with odds of e^-30. */
  private static final int COVERAGE = 30;

  private static final int MOST_CANDIDATES = 400;

  private final Rebuilt whole;
  private final Snapshot snapshot;
  private final Runnable quiesce;
  private final Dice dice = new Dice(1);
  private final List<Walker> walkers = new ArrayList<>();
  private final Deque<Runnable> inFlight = new ArrayDeque<>();
  private final Map<Drawn, Integer> drawn = new HashMap<>();

  record Drawn(int instance, Match match) {}

  /** Takes a way to deliver what the members have to tell one another, as a schedule would. */
  Offers(Rebuilt whole, Snapshot snapshot, Runnable quiesce) {
    this.quiesce = quiesce;
    this.whole = whole;
    this.snapshot = snapshot;
  }

  void add(AtomGraph graph, Store store) {
    walkers.add(new Walker(graph, this, dice, new Collector(store)));
  }

  private void deliverAll() {
    while (!inFlight.isEmpty()) {
      inFlight.remove().run();
    }
  }

  /** Returns the matches that have passed the judge since this was last asked, and how often. */
  private Map<Drawn, Integer> takeDrawn() {
    Map<Drawn, Integer> taken = new HashMap<>(drawn);
    drawn.clear();
    return taken;
  }

  /**
   * Checks that the draws that pass the judge are the oracle's occurrences: all of them, no others,
   * and each as often as one among the whole stock.
   *
   * @return how many occurrences were compared
   */
  int assertAreTheOccurrences(Judge judge) {
    int guest = judge.guest().index();
    double stock = Arrays.stream(stocks(judge)).sum();
    if (stock > MOST_CANDIDATES) {
      return 0;
    }
    // A bound that is lowered on the way changes the stock, so time goes as in a Poisson process.
    for (double time = 0;
        stock > 0 && time < COVERAGE;
        stock = Arrays.stream(stocks(judge)).sum()) {
      walkers.get(dice.weighted(stocks(judge), stock)).draw(guest);
      deliverAll();
      time += 1 / stock;
    }
    return compare(judge, takeDrawn());
  }

  private int compare(Judge judge, Map<Drawn, Integer> counts) {
    int occurrences = 0;
    int hits = 0;
    for (Instance instance : judge.guest().instances().stream().flatMap(List::stream).toList()) {
      for (List<Match> occurrence : BruteForce.occurrences(instance.rule(), snapshot.state())) {
        int times = 0;
        for (Match match : occurrence) {
          Integer count = counts.remove(new Drawn(instance.index(), match));
          times += count == null ? 0 : count;
        }
        assertThat(times).as("draws of %s at %s", instance, occurrence).isBetween(1, 3 * COVERAGE);
        occurrences++;
        hits += times;
      }
    }
    assertThat(counts).as("draws that are no match").isEmpty();
    double expected = occurrences * COVERAGE;
    assertThat((double) hits)
        .as("draws of %s", judge.guest().name())
        .isCloseTo(expected, within(6 * Math.sqrt(expected)));
    return occurrences;
  }

  private double[] stocks(Judge judge) {
    int guest = judge.guest().index();
    return walkers.stream().mapToDouble(w -> w.candidates(guest) * judge.worth()).toArray();
  }

  private void judge(int guest, long[] nodeIdentities, long[] linkIdentities) {
    int[] nodes = Arrays.stream(nodeIdentities).mapToInt(whole.store::find).toArray();
    int[] links = Arrays.stream(linkIdentities).mapToInt(whole.store::find).toArray();
    Instance instance =
        whole
            .program
            .judges()
            .get(guest)
            .accept(new LocalView(whole.store, true), nodes, links, dice);
    if (instance != null) {
      Match match = snapshot.match(identities(nodes), identities(links));
      drawn.merge(new Drawn(instance.index(), match), 1, Integer::sum);
    }
  }

  private List<Long> identities(int[] entities) {
    return Arrays.stream(whole.store.identities(entities)).boxed().toList();
  }

  @Override
  public void send(int to, Walk walk) {
    inFlight.add(() -> walkers.get(to).onWalk(walk));
  }

  private final class Collector implements Walker.Listener {
    private final Store store;

    Collector(Store store) {
      this.store = store;
    }

    @Override
    public void drawn(Draw draw) {
      long[] links =
          Arrays.stream(draw.links())
              .mapToLong(l -> l == NONE ? NONE : store.identity(l))
              .toArray();
      judge(draw.guest().index(), store.identities(draw.nodes()), links);
    }

    @Override
    public void drawn(Candidate candidate) {
      long[] nodes = candidate.nodes().stream().mapToLong(ref -> ref.identity()).toArray();
      judge(candidate.guest(), nodes, candidate.links());
    }

    @Override
    public void missed() {}

    @Override
    public void rejected() {
      // It may have lowered a bound, which the others must hear of before they draw.
      inFlight.add(quiesce);
    }
  }
}
