package org.dbam.cli.internal.runs;

import java.util.List;
import org.dbam.reaction.Adjacency;

/** What the pairs of members have had to do with each other, as the mean over some runs. */
public final class Exchanges {
  /** The mean of an {@link Adjacency}. */
  public record Exchange(int from, int to, double ties, double messages) {}

  private record Pair(int from, int to) {}

  private final Tally<Pair> ties = new Tally<>();
  private final Tally<Pair> messages = new Tally<>();
  private long runs;

  /** Adds the overlay at the end of a run. */
  public void add(List<Adjacency> overlay) {
    runs++;
    for (Adjacency adjacency : overlay) {
      Pair pair = new Pair(adjacency.from(), adjacency.to());
      ties.add(pair, (double) adjacency.ties());
      messages.add(pair, (double) adjacency.messages());
    }
  }

  public List<Exchange> means() {
    return ties.keys().stream()
        .map(
            pair ->
                new Exchange(
                    pair.from(),
                    pair.to(),
                    ties.get(pair).sum() / runs,
                    messages.get(pair).sum() / runs))
        .toList();
  }
}
