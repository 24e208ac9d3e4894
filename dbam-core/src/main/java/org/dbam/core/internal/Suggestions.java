package org.dbam.core.internal;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
  /** Comparing costs the product of the lengths, and nobody mistypes a name longer than this. */
  private static final int LONGEST = 64;

  private Suggestions() {}

  /** Returns "; did you mean X?" for the nearest candidate, or nothing if none is near. */
  public static String didYouMean(String word, Collection<String> candidates) {
    if (word.length() > LONGEST) {
      return "";
    }
    String nearest = null;
    int least = Math.min(word.length(), 2 + word.length() / 5);
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) <= least) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        boolean winsTie = distance == least && nearest != null && candidate.compareTo(nearest) < 0;
        if (distance < least || winsTie) {
          nearest = candidate;
          least = distance;
        }
      }
    }
    return nearest == null ? "" : "; did you mean " + nearest + "?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
