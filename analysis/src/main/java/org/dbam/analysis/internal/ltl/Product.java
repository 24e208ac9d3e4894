package org.dbam.analysis.internal.ltl;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;

/**
 * The part of the product that has been found. A <em>point</em> is a state of the model with the
 * debt that a run has on coming there. Points are numbered breadth first, and visited in that
 * order.
 *
 * <p>A loop that pays its debts has a {@linkplain Duty#isLasting lasting} duty all the way round,
 * so only the edges between points with such a duty are kept. For a safety property that is none.
 */
final class Product {
  private final Tableau tableau;
  private final Register<Debt> register = new Register<>();
  private final Register<Debt> outlines = new Register<>();

  // These are indexed by the numbers of debts. One has an outline if it may give way to its like.
  private final BitSet lasting = new BitSet();
  private final IntArrayList outlineOf = new IntArrayList();

  // These are indexed by points.
  private final IntArrayList states = new IntArrayList();
  private final IntArrayList debts = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList firstEdges = IntArrayList.of(0);

  private final IntArrayList edges = new IntArrayList();

  /** The point of each state and debt. */
  private final Long2IntMap points = new Long2IntOpenHashMap();

  /** The latest point of each state and outline. */
  private final Long2IntMap latest = new Long2IntOpenHashMap();

  /** Starts with the point of state 0. */
  Product(Tableau tableau, Debt first) {
    this.tableau = tableau;
    find(0, number(first), NONE);
  }

  int size() {
    return states.size();
  }

  /** Returns the number of points that have all their edges, which is also the next to visit. */
  int visited() {
    return firstEdges.size() - 1;
  }

  int state(int point) {
    return states.getInt(point);
  }

  Debt debt(int point) {
    return register.get(debts.getInt(point));
  }

  boolean hasEdges() {
    return !edges.isEmpty();
  }

  /** Returns where the edges of a point start, which is where those of the point before end. */
  int firstEdge(int point) {
    return firstEdges.getInt(Math.min(point, visited()));
  }

  int target(int edge) {
    return edges.getInt(edge);
  }

  /** Leads from the point that is being visited to each of some states, with a debt. */
  void connect(int[] successors, Debt debt) {
    int source = visited();
    int number = number(debt);
    boolean mayLoop = lasting.get(number) && lasting.get(debts.getInt(source));
    for (int successor : successors) {
      int target = find(successor, number, source);
      if (mayLoop) {
        edges.add(target);
      }
    }
  }

  void endVisit() {
    firstEdges.add(edges.size());
  }

  /** Returns the states of a shortest way to a point, from state 0 to its own. */
  IntList statesTo(int point) {
    IntArrayList path = new IntArrayList();
    for (int at = point; at != NONE; at = parents.getInt(at)) {
      path.add(state(at));
    }
    IntArrays.reverse(path.elements(), 0, path.size());
    return path;
  }

  private int number(Debt debt) {
    int number = register.number(debt);
    if (number == outlineOf.size()) {
      lasting.set(number, tableau.has(debt, Duty::isLasting));
      boolean mayGiveWay = !lasting.get(number) && tableau.has(debt, Duty::hasDeadline);
      outlineOf.add(mayGiveWay ? outlines.number(debt.outline()) : NONE);
    }
    return number;
  }

  /**
   * Returns the point of a state and a debt, or an earlier one of that state with easier deadlines.
   * That has all the same ways on, so {@code always[0, 1000000]} visits each state once.
   */
  private int find(int state, int debt, int parent) {
    int point = points.getOrDefault(pair(state, debt), NONE);
    if (point != NONE) {
      return point;
    }
    int outline = outlineOf.getInt(debt);
    if (outline != NONE) {
      int earlier = latest.getOrDefault(pair(state, outline), NONE);
      if (earlier != NONE && register.get(debt).implies(debt(earlier))) {
        return earlier;
      }
      latest.put(pair(state, outline), size());
    }
    points.put(pair(state, debt), size());
    states.add(state);
    debts.add(debt);
    parents.add(parent);
    return size() - 1;
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }
}
