package org.dbam.embedding.internal.check;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Bigraph;
import org.dbam.core.Condition;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Marks;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.embedding.internal.guest.Pattern;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Plan;
import org.dbam.embedding.internal.search.Scope;
import org.dbam.partitioning.internal.view.View;

/**
 * Decides the conditions of rules, by exact search in the parameters or the context of a match.
 *
 * <p>A condition on the parameters costs their size. With the whole state in view it costs the
 * number of nodes of the condition's rarest family instead, if that is less. A context that lies on
 * several members is left to {@link Witnesses}.
 */
public final class Conditions {
  /** How many parameter nodes are worth listing to save checking one node's ancestors. */
  private static final int LISTING_ADVANTAGE = 4;

  /** An open rule has no end of instances, so only the probes of the latest are kept. */
  private static final int REMEMBERED = 1 << 16;

  private final Labels labels;
  private final Marks trail = new Marks();
  private final Map<Bigraph, Probe> probes = new HashMap<>();
  private final IdentityHashMap<Bigraph, Probe> probesByInstance = new IdentityHashMap<>();
  private final Witnesses witnesses = new Witnesses();
  private final Listing listing = new Listing();

  public Conditions(Labels labels) {
    this.labels = labels;
  }

  public Witnesses witnesses() {
    return witnesses;
  }

  /** Returns the probe for a condition's or a predicate's pattern. */
  public Probe probe(Bigraph pattern) {
    Probe probe = probesByInstance.get(pattern);
    if (probe == null) {
      if (probesByInstance.size() == REMEMBERED) {
        probesByInstance.clear();
        probes.clear();
      }
      probe =
          probes.computeIfAbsent(pattern, unused -> new Probe(Pattern.of(pattern, labels), trail));
      probesByInstance.put(pattern, probe);
    }
    return probe;
  }

  Labels labels() {
    return labels;
  }

  Marks trail() {
    return trail;
  }

  /** Says whether all conditions of a rule hold at a match of its redex. */
  boolean hold(Instance instance, View view, Shape redex, int[] nodes) {
    List<Condition> conditions = instance.rule().conditions();
    for (int i = 0; i < conditions.size(); i++) {
      if (isFound(instance, i, view, redex, nodes) == conditions.get(i).negated()
          || view.isBlind()) {
        return false;
      }
    }
    return true;
  }

  private boolean isFound(Instance instance, int index, View view, Shape redex, int[] nodes) {
    Condition condition = instance.rule().conditions().get(index);
    Probe probe = probe(condition.pattern());
    Shape shape = probe.pattern().shape();
    if (shape.nodes() == 0) {
      return true;
    }
    boolean inside = condition.scope() == Condition.Scope.PARAM;
    if (inside && listing.list(view, redex, nodes, listingLimit(view, shape))) {
      return !view.isBlind() && probe.isFound(view, listing);
    }
    if (!view.isComplete()) {
      return witnesses.isFound(instance, index, view, nodes);
    }
    for (int node = 0; node < shape.nodes(); node++) {
      view.seesFamily(shape.family(node));
    }
    return probe.isFound(view, new Side(view, nodes, inside));
  }

  private static long listingLimit(View view, Shape shape) {
    if (!view.isComplete()) {
      return Long.MAX_VALUE;
    }
    var roster = view.store().roster();
    long rarest = roster.size(shape.family(Plan.rarest(shape, roster::size)));
    return Store.CROWD + LISTING_ADVANTAGE * rarest;
  }

  /** The nodes of the parameters, listed. */
  private static final class Listing implements Scope {
    private final IntArrayList nodes = new IntArrayList();
    private final Marks listed = new Marks();

    /** Lists the parameters of a match, and says whether they have no more nodes than a limit. */
    boolean list(View view, Shape redex, int[] matched, long limit) {
      nodes.clear();
      listed.clear();
      for (int node = 0; node < matched.length; node++) {
        if (redex.degree(node) == NONE && !addChildren(view, matched[node], matched, limit)) {
          return false;
        }
      }
      for (int next = 0; next < nodes.size(); next++) {
        if (!addChildren(view, nodes.getInt(next), matched, limit)) {
          return false;
        }
      }
      return true;
    }

    private boolean addChildren(View view, int place, int[] matched, long limit) {
      Store store = view.store();
      if (nodes.size() + (long) store.degree(place) > limit) {
        return false;
      }
      if (!store.labels().isAtomic(store.label(place)) && view.seesChildren(place, true)) {
        for (int child = store.first(place); child != NONE; child = store.next(child)) {
          if (!Structure.contains(matched, child)) {
            nodes.add(child);
            listed.add(child);
          }
        }
      }
      return true;
    }

    @Override
    public boolean admits(int node) {
      return listed.contains(node);
    }

    @Override
    public IntList pool() {
      return nodes;
    }
  }

  /** The parameters or the context, told apart by whether a node has a matched ancestor. */
  private record Side(View view, int[] matched, boolean inside) implements Scope {
    @Override
    public boolean admits(int node) {
      Store store = view.store();
      for (int at = node; store.isLabelled(at) && view.seesParent(at); at = store.parent(at)) {
        if (Structure.contains(matched, at)) {
          return inside && at != node;
        }
      }
      return !inside;
    }

    @Override
    public void overfull(int node) {
      view.degree(node);
    }
  }
}
