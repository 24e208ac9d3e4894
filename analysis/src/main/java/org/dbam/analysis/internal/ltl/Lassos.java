package org.dbam.analysis.internal.ltl;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks in a product for a loop on which no duty is overdue all the way round. The shortest lasso
 * is NP-hard to find, so this goes round greedily from the nearest points, and takes the best.
 */
final class Lassos {
  /**
   * An endless run.
   *
   * @param states those on the way, of which the last is the one at the start of the loop
   * @param loop the place in that list where the loop starts
   * @param debt what the run owes at some point of the loop
   */
  record Lasso(IntList states, int loop, Debt debt) {}

  /** The edges and steps after which no further point is tried. */
  private static final long EFFORT = 1 << 18;

  private static final int BARREN = 0;

  private final Product product;

  /** For each point the number of its component, or BARREN if that has no such loop. */
  private final int[] components;

  private int fertile;
  private long effort;

  private Lassos(Product product) {
    this.product = product;
    components = new int[product.size()];
  }

  /** Returns a lasso among the points that have been visited, if they have one. */
  static @Nullable Lasso find(Product product) {
    if (!product.hasEdges()) {
      return null;
    }
    Lassos search = new Lassos(product);
    Components.withCycles(product, search::consider);
    return search.best();
  }

  private void consider(IntList points) {
    IntList overdue = overdue(points.getInt(0));
    for (int at = 1; at < points.size() && !overdue.isEmpty(); at++) {
      overdue.retainAll(overdue(points.getInt(at)));
    }
    if (overdue.isEmpty()) {
      fertile++;
      points.forEach(point -> components[point] = fertile);
    }
  }

  private @Nullable Lasso best() {
    Lasso best = null;
    for (int entry = 0; entry < components.length && effort < EFFORT; entry++) {
      if (components[entry] != BARREN) {
        Lasso lasso = through(entry);
        best = best == null || lasso.states().size() < best.states().size() ? lasso : best;
      }
    }
    return best;
  }

  private Lasso through(int entry) {
    IntArrayList round = new IntArrayList();
    IntList overdue = overdue(entry);
    int at = entry;
    while (!overdue.isEmpty()) {
      round.addAll(path(at, point -> !overdue(point).containsAll(overdue)));
      at = round.topInt();
      overdue.retainAll(overdue(at));
    }
    round.addAll(path(at, point -> point == entry));
    IntList loop = IntArrayList.toList(round.intStream().map(product::state));
    IntList states = product.statesTo(entry);
    int start = states.size() - 1;
    effort += start;
    int period = period(loop);
    states.addAll(loop.subList(0, period));
    // The tableau may take longer to repeat itself than the states do.
    while (start > 0 && states.getInt(start - 1) == states.getInt(start - 1 + period)) {
      start--;
    }
    return new Lasso(states.subList(0, start + period + 1), start, product.debt(entry));
  }

  /** Returns the points after one, on a shortest way in the component to one that passes a test. */
  private IntList path(int from, IntPredicate isEnd) {
    Int2IntMap parents = new Int2IntOpenHashMap();
    parents.put(from, NONE);
    IntArrayList queue = IntArrayList.of(from);
    for (int head = 0; head < queue.size(); head++) {
      int point = queue.getInt(head);
      for (int edge = product.firstEdge(point); edge < product.firstEdge(point + 1); edge++) {
        int target = product.target(edge);
        effort++;
        if (components[target] != components[from]) {
          continue;
        }
        if (isEnd.test(target)) {
          IntArrayList path = IntArrayList.of(target);
          for (int at = point; at != from; at = parents.get(at)) {
            path.add(at);
          }
          IntArrays.reverse(path.elements(), 0, path.size());
          return path;
        }
        if (!parents.containsKey(target)) {
          parents.put(target, point);
          queue.add(target);
        }
      }
    }
    throw new IllegalStateException("a component is not connected");
  }

  /** Returns the length of the shortest list of which a loop is a repetition. */
  private static int period(IntList loop) {
    int length = loop.size();
    int period = 1;
    while (length % period != 0
        || !loop.subList(0, length - period).equals(loop.subList(period, length))) {
      period++;
    }
    return period;
  }

  private IntList overdue(int point) {
    return Tableau.overdue(product.debt(point));
  }
}
