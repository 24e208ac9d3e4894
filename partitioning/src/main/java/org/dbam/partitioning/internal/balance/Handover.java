package org.dbam.partitioning.internal.balance;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;

/**
 * Chooses the units that a member hands over. First each unit that has more neighbours on another
 * member goes there. Then, while the member has too much, a region grows from the unit that is
 * cheapest to part with, so that the boundary stays short.
 */
public final class Handover {
  /** A unit travels in one message. */
  private static final int LARGEST_UNIT = 1 << 16;

  private final Store store;
  private final int self;
  private final Brief brief;
  private final Units units;
  private final double[] work;
  private final int[] destinations;
  private final int[] pull;
  private final long[] nodesSent;
  private final double[] workSent;
  private final List<Parcel> parcels = new ArrayList<>();
  private int arrivals;

  /** The identities of a unit's nodes, and the member that they go to. */
  public record Parcel(int member, long[] nodes) {}

  private record Offer(int unit, int gain, double work, int arrival) {}

  /**
   * Makes the choice.
   *
   * @param touched the identities of the nodes that the member's latest reactions used
   */
  public Handover(Part part, Brief brief, LongList touched) {
    this.brief = brief;
    store = part.store();
    self = part.self();
    units = new Units(part);
    work = new double[store.limit()];
    destinations = new int[store.limit()];
    Arrays.fill(destinations, self);
    pull = new int[part.transport().members()];
    nodesSent = new long[pull.length];
    workSent = new double[pull.length];
    touched.forEach(
        identity -> {
          int node = part.findOwned(identity);
          if (node != NONE && units.of(node) != NONE) {
            work[units.of(node)] += 1.0 / touched.size();
          }
        });
    units.all().forEach(this::joinNeighbours);
    relieve();
  }

  public List<Parcel> parcels() {
    return parcels;
  }

  /** Returns the share of this member's work that goes to each member. */
  public double[] workSent() {
    return workSent;
  }

  private void joinNeighbours(int unit) {
    measurePull(unit);
    int best = self;
    for (int member = 0; member < pull.length; member++) {
      best = pull[member] > pull[best] && fits(unit, member) ? member : best;
    }
    if (best != self) {
      send(unit, best);
    }
  }

  private void relieve() {
    boolean byWork = brief.excessWork() > 0;
    Comparator<Offer> byLoad = Comparator.comparingDouble(Offer::work);
    Queue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingInt(Offer::gain)
                .reversed()
                .thenComparing(byWork ? byLoad.reversed() : byLoad)
                .thenComparingInt(Offer::arrival));
    for (int index = 0; index < units.all().size() && hasTooMuch(); index++) {
      int unit = units.all().getInt(index);
      if (!byWork || work[unit] > 0) {
        offer(unit, offers);
      }
    }
    while (hasTooMuch() && !offers.isEmpty()) {
      int unit = offers.remove().unit();
      if (destinations[unit] == self && fits(unit, brief.relief())) {
        send(unit, brief.relief());
        units.forEachNeighbour(unit, node -> offerAgain(units.of(node), offers), member -> {});
      }
    }
  }

  /** Measuring a large unit again for each of its many neighbours would cost their product. */
  private void offerAgain(int unit, Queue<Offer> offers) {
    if (unit != NONE && units.size(unit) + store.degree(unit) <= Store.CROWD * Store.CROWD) {
      offer(unit, offers);
    }
  }

  private void offer(int unit, Queue<Offer> offers) {
    if (destinations[unit] == self) {
      measurePull(unit);
      offers.add(new Offer(unit, pull[brief.relief()] - pull[self], work[unit], arrivals++));
    }
  }

  private boolean hasTooMuch() {
    return nodesSent[brief.relief()] < brief.excessNodes()
        || workSent[brief.relief()] < brief.excessWork();
  }

  /** Counts a unit's neighbours by the member that they will be on. */
  private void measurePull(int unit) {
    Arrays.fill(pull, 0);
    units.forEachNeighbour(
        unit,
        node -> pull[units.of(node) == NONE ? self : destinations[units.of(node)]]++,
        member -> pull[member]++);
  }

  private boolean fits(int unit, int member) {
    return units.size(unit) <= LARGEST_UNIT
        && nodesSent[member] + units.size(unit) <= brief.nodeRoom()[member]
        && (work[unit] == 0 || workSent[member] + work[unit] <= brief.workRoom()[member]);
  }

  private void send(int unit, int member) {
    destinations[unit] = member;
    nodesSent[member] += units.size(unit);
    workSent[member] += work[unit];
    LongList nodes = new LongArrayList(units.size(unit));
    units.forEachNode(unit, node -> nodes.add(store.identity(node)));
    parcels.add(new Parcel(member, nodes.toLongArray()));
  }
}
