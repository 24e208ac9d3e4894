package org.dbam.reaction.internal.run;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.dbam.embedding.internal.check.Question;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Reply.Report;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.plugin.Fault;
import org.dbam.reaction.internal.run.Deployment.Delivery;
import org.jspecify.annotations.Nullable;

/**
 * Gives all members an order, and waits until the network is quiet again.
 *
 * <p>A member reports when it is idle, with the messages that it has sent and received. Members are
 * asked again until {@link Quiescence} shows that all have arrived.
 */
final class Conductor {
  private final Deployment deployment;
  private final Transport transport;
  private final Report[] reports;
  private final Order[] lastOrders;
  private final Quiescence quiescence;

  /** The reactions that each member has reported, for those that have. */
  private final Int2ObjectMap<List<Step>> steps = new Int2ObjectRBTreeMap<>();

  private final Sightings sightings;
  private final Set<Question> questions = new LinkedHashSet<>();
  private final BooleanSupplier stopped;
  private long lastFired;
  private boolean gaveUp;
  private @Nullable Fault fault;

  /** An order for each member. */
  interface Orders {
    Order of(int member);
  }

  /** Makes a conductor that cuts rounds short once it is told that the run is stopped. */
  Conductor(Deployment deployment, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.deployment = deployment;
    transport = deployment.client();
    reports = new Report[transport.members()];
    lastOrders = new Order[reports.length];
    quiescence = new Quiescence(reports.length);
    sightings = new Sightings(reports.length);
  }

  int members() {
    return reports.length;
  }

  /** Says whether the run is to end, as it is once a plug-in has failed. */
  boolean isStopped() {
    return fault != null || stopped.getAsBoolean();
  }

  /** Says whether the last canvass ended before it had put every move to the vote. */
  boolean gaveUp() {
    return gaveUp;
  }

  void setGaveUp(boolean gaveUp) {
    this.gaveUp = gaveUp;
  }

  /** Throws what a plug-in has failed with, if one has. */
  void checkPlugins() {
    if (fault != null) {
      throw fault.toException();
    }
  }

  @Nullable Fault fault() {
    return fault;
  }

  /** Returns how often a move has been vetoed or passed over. */
  long refusals() {
    long sum = 0;
    for (Report report : reports) {
      sum += report.tally().vetoes() + report.tally().passes();
    }
    return sum;
  }

  /**
   * Gives each member its order, and returns their replies other than reports, once it is quiet.
   */
  List<Delivery> order(Orders orders) {
    List<Delivery> replies = new ArrayList<>();
    exchange(concerned(orders), member -> lastOrders[member], replies);
    for (int[] late = quiescence.endWave(); late.length > 0; late = quiescence.endWave()) {
      exchange(late, member -> new Order.Poll(), replies);
    }
    return replies;
  }

  /** Gives all members an order that each answers once, and returns the answers in their order. */
  <T extends Reply> List<T> ask(Order order, Class<T> answer) {
    return order(member -> order).stream()
        .sorted(Comparator.comparingInt(Delivery::member))
        .map(delivery -> answer.cast(delivery.reply()))
        .toList();
  }

  /** Brings the reports up to date, which fall behind while a {@link Stage.Direct} draws. */
  void poll() {
    order(member -> new Order.Poll());
  }

  /** Returns each member's latest report. */
  List<Report> reports() {
    return Arrays.asList(reports);
  }

  /** Returns the counts of all members together. */
  Tally tally() {
    return Arrays.stream(reports).map(Report::tally).reduce(Tally::plus).orElseThrow();
  }

  /** Returns a time that no reaction so far is after. */
  long clock() {
    long latest = 0;
    for (Report report : reports) {
      latest = Math.max(latest, report.clock());
    }
    return latest;
  }

  /** Returns the number of reactions that the members have fired. */
  long reactions() {
    long sum = 0;
    for (Report report : reports) {
      sum += report.tally().reactions();
    }
    return sum;
  }

  /** Returns the fingerprint of the instance that fired last, in lockstep. */
  long lastFired() {
    return lastFired;
  }

  long nodes() {
    return Arrays.stream(reports).mapToLong(Report::nodes).sum();
  }

  double candidates(int guest) {
    double sum = 0;
    for (Report report : reports) {
      sum += report.candidates()[guest];
    }
    return sum;
  }

  /** Returns those of some guests that have a candidate. The others have no occurrence. */
  int[] stocked(int[] guests) {
    return stocked(guests, this::candidates);
  }

  static int[] stocked(int[] guests, IntToDoubleFunction candidates) {
    IntArrayList stocked = new IntArrayList(guests.length);
    for (int guest : guests) {
      if (candidates.applyAsDouble(guest) > 0) {
        stocked.add(guest);
      }
    }
    return stocked.toIntArray();
  }

  Sightings sightings() {
    return sightings;
  }

  /** Returns the questions about contexts that have come up since this was last asked. */
  List<Question> takeQuestions() {
    List<Question> taken = questions.isEmpty() ? List.of() : List.copyOf(questions);
    questions.clear();
    return taken;
  }

  /** Returns the reactions reported since this was last asked, in an order that is a legal run. */
  List<Step> takeSteps() {
    if (steps.isEmpty()) {
      return List.of();
    }
    // Equal stamps stay in the order of their members, which is also that of the sightings.
    List<Step> taken = new ArrayList<>();
    steps.values().forEach(taken::addAll);
    steps.clear();
    taken.sort(Comparator.comparingLong(Step::stamp));
    return taken;
  }

  /**
   * Returns the members that have to be given their orders. One that stands by in lockstep need not
   * be told of each reaction elsewhere, since a walk that reaches it brings the clock along.
   */
  private int[] concerned(Orders orders) {
    IntArrayList concerned = new IntArrayList();
    for (int member = 0; member < reports.length; member++) {
      Order order = orders.of(member);
      boolean standsBy =
          lastOrders[member] instanceof Order.CatchUp || lastOrders[member] instanceof Order.Draw;
      if (!(standsBy && order instanceof Order.CatchUp)) {
        concerned.add(member);
      }
      lastOrders[member] = order;
    }
    return concerned.toIntArray();
  }

  private void exchange(int[] members, Orders orders, List<Delivery> replies) {
    send(members, orders);
    boolean halted = false;
    quiescence.beginWave(members.length);
    int awaited = members.length;
    while (awaited > 0) {
      Delivery delivery = deployment.receive();
      if (delivery == null) {
        if (!halted && isStopped()) {
          send(members, member -> new Order.Halt());
          halted = true;
        }
      } else if (delivery.reply() instanceof Report report) {
        reports[delivery.member()] = report;
        quiescence.add(delivery.member(), report.exchanges());
        lastFired = report.lastFired() < 0 ? lastFired : report.lastFired();
        if (!report.steps().isEmpty()) {
          steps
              .computeIfAbsent(delivery.member(), member -> new ArrayList<>())
              .addAll(report.steps());
        }
        questions.addAll(report.questions());
        fault = fault == null ? report.fault() : fault;
        awaited--;
      } else if (delivery.reply() instanceof Reply.Seen seen) {
        sightings.add(delivery.member(), seen);
      } else {
        replies.add(delivery);
      }
    }
  }

  private void send(int[] members, Orders orders) {
    for (int member : members) {
      transport.send(member, orders.of(member));
    }
    transport.flush();
  }
}
