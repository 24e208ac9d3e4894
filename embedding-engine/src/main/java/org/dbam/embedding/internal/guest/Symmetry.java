package org.dbam.embedding.internal.guest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dbam.embedding.internal.Dice;

/**
 * The permutations of a pattern's nodes that give the same pattern again.
 *
 * <p>The group is kept as a chain of stabilisers (Sims): level {@code n} has one permutation for
 * each node that {@code n} can go to while all earlier nodes stay put. So a dozen like siblings
 * cost 66 permutations, and not their factorial.
 */
public final class Symmetry {
  private final List<List<int[]>> levels = new ArrayList<>();

  /** Finds the symmetries of a shape that exchange only nodes of equal kind. */
  Symmetry(Shape shape, int[] kinds) {
    if (areDistinct(kinds)) {
      levels.addAll(Collections.nCopies(shape.nodes(), List.of()));
      return;
    }
    Automorphisms search = new Automorphisms(shape, kinds);
    long[] colours = search.colouring();
    for (int node = 0; node < shape.nodes(); node++) {
      List<int[]> level = new ArrayList<>();
      long[] fixed = colours;
      for (int other = node + 1; other < shape.nodes(); other++) {
        if (colours[other] == colours[node]) {
          fixed = fixed == colours ? search.singlingOut(node, colours) : fixed;
          int[] found = search.find(fixed, search.singlingOut(other, colours));
          if (found != null) {
            level.add(found);
          }
        }
      }
      levels.add(level);
      colours = fixed;
    }
  }

  private static boolean areDistinct(int[] kinds) {
    for (int node = 1; node < kinds.length; node++) {
      for (int other = 0; other < node; other++) {
        if (kinds[other] == kinds[node]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the number of symmetries. */
  public BigInteger order() {
    return levels.stream()
        .map(level -> BigInteger.valueOf(level.size() + 1L))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /**
   * Says whether one node's image must be older than another's. Of the maps that differ by a
   * symmetry, exactly one meets all these demands (Grochow and Kellis).
   */
  public boolean precedes(int node, int other) {
    for (int[] permutation : levels.get(node)) {
      if (permutation[node] == other) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the permutations of a level but for the identity. Each symmetry is, in just one way, a
   * composition of at most one from each level, the last level being applied first. Do not change
   * them.
   */
  public List<int[]> level(int node) {
    return levels.get(node);
  }

  /** Returns the images of the nodes under a symmetry chosen uniformly. */
  public <T> List<T> shuffled(List<T> images, Dice dice) {
    List<T> result = images;
    for (List<int[]> level : levels) {
      int choice = dice.index(level.size() + 1);
      if (choice < level.size()) {
        List<T> permuted = new ArrayList<>();
        for (int node : level.get(choice)) {
          permuted.add(result.get(node));
        }
        result = permuted;
      }
    }
    return result;
  }
}
