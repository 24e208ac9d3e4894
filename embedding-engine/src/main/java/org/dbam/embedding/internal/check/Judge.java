package org.dbam.embedding.internal.check;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.Condition;
import org.dbam.core.Control;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.guest.Binder;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.search.Plans;
import org.dbam.partitioning.internal.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a map of a guest's nodes is a match, and of which rule. But for {@link
 * #acceptFresh}, it trusts nothing about where the map came from. No answer means anything if the
 * view has gone blind.
 */
public final class Judge implements Examiner {
  private final Guest guest;
  private final Structure structure;
  private final LinkMaps linkMaps;
  private final Conditions conditions;
  private final Binder binder;
  private final Plans plans;

  /** For each row, the running sum of its instances' masses. */
  private final double[][] masses;

  /** For each row, its one instance if that takes every draw, whatever the dice or the context. */
  private final @Nullable Instance[] certain;

  private final double bound;
  private final double worth;
  private final boolean readsContext;

  public Judge(Guest guest, Conditions conditions) {
    this.guest = guest;
    this.conditions = conditions;
    structure = new Structure(guest.pattern(), conditions.trail());
    linkMaps = new LinkMaps(guest.shape());
    binder = new Binder(guest, conditions.labels());
    plans = new Plans(guest.pattern());
    masses = guest.instances().stream().map(Judge::runningMasses).toArray(double[][]::new);
    bound = Arrays.stream(masses).mapToDouble(row -> row[row.length - 1]).max().orElseThrow();
    certain = new Instance[masses.length];
    for (int row = 0; row < certain.length; row++) {
      Instance first = guest.instances().get(row).get(0);
      boolean free = !first.rule().isOpen() && first.rule().conditions().isEmpty();
      certain[row] = free && masses[row].length == 1 && first.mass() == bound ? first : null;
    }
    worth = bound / linkMaps.edgeSymmetries();
    readsContext =
        guest.instances().stream()
            .flatMap(List::stream)
            .flatMap(instance -> instance.rule().conditions().stream())
            .anyMatch(condition -> condition.scope() == Condition.Scope.CTX);
  }

  public Guest guest() {
    return guest;
  }

  @Override
  public Pattern pattern() {
    return guest.pattern();
  }

  @Override
  public Plans plans() {
    return plans;
  }

  /**
   * Returns the weight that {@link #accept} takes a map of the nodes and closed edges to have at
   * most, but for the symmetries among the nodes. It means nothing for an unbounded guest.
   */
  public double worth() {
    return worth;
  }

  /**
   * Judges a draw, and if it is not a null event, fills in the links that it left open. Over draws
   * that are uniform among candidates, every occurrence of every instance comes in proportion to
   * its weight, and every match of one occurrence equally often.
   */
  public @Nullable Instance accept(View view, int[] nodes, int[] links, Dice dice) {
    int row = structure.row(view, nodes);
    return (row != NONE && linkMaps.complete(view, nodes, links, false, dice))
        ? instance(row, view, nodes, dice)
        : null;
  }

  /**
   * Does the same for a draw that has just been made in the view's store, and checks only what its
   * tree leaves out. So the view does not learn all that the answer rests on.
   *
   * @param joined whether the tree leaves out no link
   */
  public @Nullable Instance acceptFresh(
      View view, int[] nodes, int[] links, boolean joined, Dice dice) {
    int row = structure.rowOfDraw(view, nodes);
    return (row != NONE && linkMaps.complete(view, nodes, links, joined, dice))
        ? instance(row, view, nodes, dice)
        : null;
  }

  private @Nullable Instance instance(int row, View view, int[] nodes, Dice dice) {
    if (view.isBlind()) {
      return null;
    }
    Instance instance = certain[row];
    return instance == null ? drawInstance(row, view, nodes, dice) : instance;
  }

  private @Nullable Instance drawInstance(int row, View view, int[] nodes, Dice dice) {
    double[] sums = masses[row];
    int index = sums.length == 1 && sums[0] == bound ? 0 : firstAbove(sums, dice.below(bound));
    if (index == sums.length) {
      return null;
    }
    Instance listed = guest.instances().get(row).get(index);
    Instance instance = binder.bind(listed, structure.labels(view.store(), nodes));
    return instance != null
            && dice.chance(instance.mass(), listed.mass())
            && holds(instance, view, nodes)
        ? instance
        : null;
  }

  /** Chooses by weight among the occurrences on a map of the nodes, and fills in the links. */
  public @Nullable Instance choose(View view, int[] nodes, int[] links, Dice dice) {
    int row = structure.row(view, nodes);
    if (row == NONE || !linkMaps.choose(view, nodes, links, dice)) {
      return null;
    }
    Instance chosen = null;
    double total = 0;
    for (Instance instance : enabled(view, nodes, row)) {
      total += instance.mass();
      if (dice.chance(instance.mass(), total)) {
        chosen = instance;
      }
    }
    return chosen;
  }

  /** Says whether an instance still has a match on a map of the nodes, and fills in the links. */
  public boolean confirms(View view, Instance instance, int[] nodes, int[] links, Dice dice) {
    if (structure.row(view, nodes) == NONE || view.isBlind()) {
      return false;
    }
    return wrongControl(view.store(), instance, nodes) == NONE
        && linkMaps.choose(view, nodes, links, dice)
        && holds(instance, view, nodes);
  }

  /** Returns what one map of the nodes, apart from those symmetric to it, multiplies a mass by. */
  public double worthOfMap(View view, int[] nodes) {
    return structure.row(view, nodes) == NONE
        ? 0
        : linkMaps.count(view, nodes) / pattern().symmetry().order().doubleValue();
  }

  /** Returns the instances that have a match on a map of the nodes. */
  public List<Instance> enabled(View view, int[] nodes) {
    int row = structure.row(view, nodes);
    return row == NONE || linkMaps.count(view, nodes) == 0 ? List.of() : enabled(view, nodes, row);
  }

  private List<Instance> enabled(View view, int[] nodes, int row) {
    if (view.isBlind()) {
      return List.of();
    }
    List<Instance> enabled = new ArrayList<>(1);
    for (Instance listed : guest.instances().get(row)) {
      Instance instance = binder.bind(listed, structure.labels(view.store(), nodes));
      if (instance != null && holds(instance, view, nodes)) {
        enabled.add(instance);
      }
    }
    return enabled;
  }

  @Override
  public double occurrences(View view, int[] nodes) {
    return measure(view, nodes, false);
  }

  @Override
  public double weight(View view, int[] nodes) {
    return measure(view, nodes, true);
  }

  /** Returns why a whole map is not a match of an instance, or null if it is one. */
  public @Nullable String objection(View view, Instance instance, int[] nodes, int[] links) {
    Store store = view.store();
    int wrong = wrongControl(store, instance, nodes);
    if (wrong != NONE) {
      return "node %d has the control %s, where the redex has %s"
          .formatted(
              store.identity(nodes[wrong]),
              store.labels().control(store.label(nodes[wrong])),
              instance.rule().redex().control(wrong));
    }
    if (structure.row(view, nodes) == NONE) {
      return "the nodes %s are not placed as in the redex"
          .formatted(Arrays.toString(store.identities(nodes)));
    }
    if (!linkMaps.allows(view, nodes, links)) {
      return "the nodes are not linked as in the redex";
    }
    return holds(instance, view, nodes) ? null : "a condition of the rule does not hold";
  }

  /** Says whether a rule of the guest has an {@code in ctx} condition. */
  public boolean readsContext() {
    return readsContext;
  }

  /** Says whether drawn nodes have changed their controls or parents since they were drawn. */
  public boolean isStale(Store store, int[] nodes) {
    return !structure.keepsTrees(store, nodes);
  }

  private double measure(View view, int[] nodes, boolean weighed) {
    int row = structure.row(view, nodes);
    int edgeMaps = row == NONE ? 0 : linkMaps.count(view, nodes);
    if (edgeMaps == 0) {
      return 0;
    }
    double sum = 0;
    for (Instance instance : enabled(view, nodes, row)) {
      sum += weighed ? instance.mass() : instance.share();
    }
    return edgeMaps * sum;
  }

  private boolean holds(Instance instance, View view, int[] nodes) {
    return conditions.hold(instance, view, guest.shape(), nodes);
  }

  /** Returns the first node of an instance's redex whose image has another control, or NONE. */
  private static int wrongControl(Store store, Instance instance, int[] nodes) {
    for (int node = 0; node < nodes.length; node++) {
      Control found = store.labels().control(store.label(nodes[node]));
      if (!found.equals(instance.rule().redex().control(node))) {
        return node;
      }
    }
    return NONE;
  }

  private static double[] runningMasses(List<Instance> row) {
    double[] sums = new double[row.size()];
    for (int index = 0; index < sums.length; index++) {
      sums[index] = row.get(index).mass() + (index == 0 ? 0 : sums[index - 1]);
    }
    return sums;
  }

  private static int firstAbove(double[] sums, double number) {
    int low = 0;
    int high = sums.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sums[middle] > number) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
