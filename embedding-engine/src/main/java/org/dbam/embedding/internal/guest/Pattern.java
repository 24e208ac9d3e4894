package org.dbam.embedding.internal.guest;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Labels;

/**
 * A shape, and the rows of labels that its nodes may have. The instances of a family are the rows
 * of one pattern, so matching costs the same for a thousand of them as for one. A node whose
 * arguments are open takes any label of its family, and has in each row a wildcard of its own.
 */
public final class Pattern {
  private final Shape shape;
  private final Labels labels;
  private final List<int[]> rows;
  private final Object2IntMap<int[]> rowNumbers =
      new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
  private final IntSet[] admitted;

  /** The one label or wildcard that each node has in all rows, or NONE. */
  private final int[] fixed;

  /** For any other node, by label, the first row in which it has that label, or NONE. */
  private final int[][] firstRows;

  /** A node that has another label in each row, or NONE. */
  private final int telling;

  private final int[] masked;

  /** For each node, the first that has the same label as it in every row. */
  private final int[] kinds;

  private final Symmetry symmetry;
  private final Map<IntArrayList, Double> sharesByEquality = new HashMap<>();

  /** Makes a pattern from distinct rows, each with a label or a wildcard for every node. */
  Pattern(Shape shape, List<int[]> rows, Labels labels) {
    this(shape, rows, IntSet.of(), labels);
  }

  private Pattern(Shape shape, List<int[]> rows, IntSet singled, Labels labels) {
    this.shape = shape;
    this.labels = labels;
    this.rows = List.copyOf(rows);
    for (int[] row : rows) {
      rowNumbers.put(row, rowNumbers.size());
    }
    List<IntArrayList> columns = new ArrayList<>();
    admitted = new IntSet[shape.nodes()];
    kinds = new int[shape.nodes()];
    for (int node = 0; node < kinds.length; node++) {
      columns.add(column(rows, node));
      admitted[node] = distinct(columns.get(node));
      kinds[node] = columns.indexOf(columns.get(node));
    }
    singled.forEach(node -> kinds[node] = kinds.length + node);
    fixed = new int[shape.nodes()];
    Arrays.setAll(fixed, node -> admitted[node].size() == 1 ? rows.get(0)[node] : NONE);
    firstRows = new int[shape.nodes()][];
    int distinct = NONE;
    for (int node = 0; node < firstRows.length; node++) {
      firstRows[node] = fixed[node] == NONE ? firstPlaces(columns.get(node)) : new int[0];
      distinct = admitted[node].size() == rows.size() ? node : distinct;
    }
    telling = distinct;
    masked = new int[shape.nodes()];
    symmetry = new Symmetry(shape, kinds);
  }

  private static IntArrayList column(List<int[]> rows, int node) {
    int[] column = new int[rows.size()];
    for (int row = 0; row < column.length; row++) {
      column[row] = rows.get(row)[node];
    }
    return IntArrayList.wrap(column);
  }

  private static IntSet distinct(IntArrayList column) {
    int[] labels = column.elements();
    IntSet distinct = new IntOpenHashSet();
    for (int row = 0; row < labels.length; row++) {
      if (row == 0 || labels[row] != labels[row - 1]) {
        distinct.add(labels[row]);
      }
    }
    return distinct;
  }

  /** Compiles a condition or a predicate. */
  public static Pattern of(Bigraph pattern, Labels labels) {
    int[] row = new int[pattern.nodes()];
    for (int node = 0; node < row.length; node++) {
      row[node] = labels.of(pattern.control(node));
    }
    return new Pattern(new Shape(pattern, labels), List.of(row), labels);
  }

  /**
   * Compiles a pattern that is watched.
   *
   * @param open the nodes that take any label of their family
   * @param singled the nodes that no symmetry may move
   */
  public static Pattern of(Bigraph pattern, IntSet open, IntSet singled, Labels labels) {
    int[] row = new int[pattern.nodes()];
    for (int node = 0; node < row.length; node++) {
      Control control = pattern.control(node);
      row[node] = open.contains(node) ? wildcard(labels.of(control.family())) : labels.of(control);
    }
    return new Pattern(new Shape(pattern, labels), List.of(row), singled, labels);
  }

  /** Returns the row of a rule's redex. */
  static int[] row(Rule rule, Labels labels) {
    int[] row = new int[rule.redex().nodes()];
    for (int node = 0; node < row.length; node++) {
      row[node] = rule.isOpenAt(node) ? wildcard(node) : labels.of(rule.redex().control(node));
    }
    return row;
  }

  /** Returns the row with these labels, each of which its node admits, or NONE. */
  public int row(int[] matched) {
    if (rows.size() == 1) {
      return 0;
    }
    for (int node = 0; node < masked.length; node++) {
      masked[node] = fixed[node] == NONE ? matched[node] : fixed[node];
    }
    if (telling == NONE) {
      return rowNumbers.getOrDefault(masked, NONE);
    }
    int row = firstRows[telling][matched[telling]];
    int[] wanted = rows.get(row);
    for (int node = 0; node < masked.length; node++) {
      if (masked[node] != wanted[node]) {
        return NONE;
      }
    }
    return row;
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the symmetries that all rows share. One row may have more. */
  public Symmetry symmetry() {
    return symmetry;
  }

  /** Returns the rows. Do not change them. */
  public List<int[]> rows() {
    return rows;
  }

  /** Returns the labels, or the wildcard, that a node has in some row. Do not change the set. */
  public IntSet admitted(int node) {
    return admitted[node];
  }

  /** Says whether a node admits only some of the labels that its family may ever have. */
  public boolean isPicky(int node) {
    return fixed[node] >= NONE && labels.signature().get(shape.family(node)).parameters() > 0;
  }

  public boolean admits(int node, int label) {
    int only = fixed[node];
    if (only > NONE) {
      return only == label;
    }
    return only == NONE
        ? label > NONE && label < firstRows[node].length && firstRows[node][label] != NONE
        : label > NONE && labels.family(label) == shape.family(node);
  }

  /** Says whether two nodes have one label in a row, though they do not in all. */
  private boolean hasCoincidence(int[] row) {
    for (int node = 0; node < row.length; node++) {
      for (int other = 0; fixed[node] <= NONE && other < row.length; other++) {
        if (row[other] == row[node] && kinds[other] != kinds[node]) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the fraction of a row's own symmetries that all rows share. */
  double share(int[] row) {
    if (!hasCoincidence(row)) {
      return 1;
    }
    // A row's symmetries depend only on which of its labels are equal.
    IntArrayList list = IntArrayList.wrap(row);
    return sharesByEquality.computeIfAbsent(
        IntArrayList.toList(list.intStream().map(list::indexOf)),
        equal ->
            1
                / new Symmetry(shape, equal.toIntArray())
                    .order()
                    .divide(symmetry.order())
                    .doubleValue());
  }

  /** Wildcards lie below NONE. Only open nodes with the same one can be symmetric. */
  private static int wildcard(int number) {
    return NONE - 1 - number;
  }

  private static int[] firstPlaces(IntArrayList labels) {
    int[] places = new int[Collections.max(labels) + 1];
    Arrays.fill(places, NONE);
    for (int place = labels.size() - 1; place >= 0; place--) {
      places[labels.getInt(place)] = place;
    }
    return places;
  }
}
