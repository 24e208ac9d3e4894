package org.dbam.reaction.internal.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dbam.partitioning.internal.balance.Brief;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Reply.Report;

/**
 * Looks now and then at the members' nodes, their work and the share of spanning reactions, and if
 * one is lopsided has the members hand processes over, one member at a time.
 *
 * <p>That costs time in proportion to the state. So the interval between looks doubles until it is
 * about as many reactions as there are nodes, and goes on doubling while looks are no use.
 */
final class Rebalancer {
  /** How far above the mean a member's nodes and work may be before it has to hand some over. */
  private static final double NODES_TOLERATED = 1.25;

  private static final double WORK_TOLERATED = 1.4;

  /** How far above the mean a member may be filled. */
  private static final double NODES_FILLED = 1.15;

  private static final double WORK_FILLED = 1.25;

  /** Work can be evened out at the price of so many more nodes than the mean. */
  private static final double NODES_FOR_WORK = 1.6;

  private static final double SPANNING_TOLERATED = 0.01;
  private static final long FIRST_INTERVAL = 256;
  private static final int PASSES = 4;

  private final Conductor conductor;
  private final int members;
  private long[] touchesSeen;
  private Reply.Tally seen = Reply.Tally.ZERO;
  private long interval = FIRST_INTERVAL;
  private long migrations;

  /** The updates since the last look, which count as reactions do. */
  private long updates;

  Rebalancer(Conductor conductor) {
    this.conductor = conductor;
    members = conductor.members();
    touchesSeen = new long[members];
  }

  /** Returns how many nodes it has moved. */
  long migrations() {
    return migrations;
  }

  void countUpdate() {
    updates++;
  }

  /** Rebalances if it is time to. The network is quiet, and no search is under way. */
  void consider() {
    if (conductor.reactions() - seen.reactions() + updates < interval || conductor.isStopped()) {
      return;
    }
    Reply.Tally lately = conductor.tally().minus(seen);
    long[] touches = conductor.reports().stream().mapToLong(Report::touches).toArray();
    double[] work = new double[members];
    Arrays.setAll(work, member -> (double) (touches[member] - touchesSeen[member]));
    seen = conductor.tally();
    updates = 0;
    touchesSeen = touches;

    long before = migrations;
    boolean busyWires = lately.distributed() > SPANNING_TOLERATED * lately.reactions();
    long beforePass = -1;
    for (int pass = 0; pass < PASSES && migrations > beforePass; pass++) {
      beforePass = migrations;
      for (int member = 0; member < members && !conductor.isStopped(); member++) {
        Brief byWork = brief(member, work, true);
        if (byWork.excessWork() > 0) {
          handOver(member, byWork, work);
        }
        Brief byNodes = brief(member, work, false);
        if (busyWires || byNodes.excessNodes() > 0) {
          handOver(member, byNodes, work);
        }
      }
    }
    long usual = Math.max(FIRST_INTERVAL, conductor.nodes());
    interval = Math.min(2 * interval, migrations > before ? usual : 16 * usual);
  }

  private Brief brief(int member, double[] work, boolean byWork) {
    double[] nodes = conductor.reports().stream().mapToDouble(Report::nodes).toArray();
    double meanNodes = Arrays.stream(nodes).sum() / members;
    double meanWork = Arrays.stream(work).sum() / members;
    boolean overworked = byWork && work[member] > WORK_TOLERATED * meanWork;
    boolean overfull = !byWork && nodes[member] > NODES_TOLERATED * meanNodes;
    int relief = least(overworked ? work : nodes);
    double ownWork = Math.max(1, work[member]);

    long[] nodeRoom = new long[members];
    double[] workRoom = new double[members];
    for (int other = 0; other < members; other++) {
      double filled = overworked && other == relief ? NODES_FOR_WORK : NODES_FILLED;
      nodeRoom[other] = (long) (filled * meanNodes - nodes[other]);
      workRoom[other] = (WORK_FILLED * meanWork - work[other]) / ownWork;
    }
    return new Brief(
        relief,
        overfull ? (long) Math.min(nodes[member] - meanNodes, meanNodes - nodes[relief]) : 0,
        overworked ? Math.min(work[member] - meanWork, meanWork - work[relief]) / ownWork : 0,
        nodeRoom,
        workRoom);
  }

  private void handOver(int member, Brief brief, double[] work) {
    Reply.Packed packed = conductor.ask(new Order.Pack(member, brief), Reply.Packed.class).get(0);
    for (long left = packed.nodes(); left > 0; ) {
      left -= conductor.ask(new Order.Ship(member), Reply.Shipped.class).get(0).nodes();
    }
    migrations += packed.nodes();
    double own = work[member];
    for (int other = 0; other < members; other++) {
      work[other] += packed.work()[other] * own;
      work[member] -= packed.work()[other] * own;
    }
  }

  private static int least(double[] loads) {
    return IntStream.range(0, loads.length)
        .reduce((one, other) -> loads[other] < loads[one] ? other : one)
        .orElseThrow();
  }
}
