package org.dbam.benchmarks.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The readings of sides that took turns, so that whatever else the computer did slowed them all.
 *
 * @param series one for each side, in order
 * @param remarks those of the last turn
 */
public record Turns(List<Series> series, List<String> remarks) {
  /** Opens and warms up one side after another, has them take turns, and closes them. */
  public static Turns take(List<Side> sides, Effort effort) {
    return take(sides, List.of(), effort);
  }

  /** Recurs so that every probe that was opened is closed, whichever of them fails. */
  private static Turns take(List<Side> sides, List<Probe> open, Effort effort) {
    if (open.size() == sides.size()) {
      return read(open, effort.repeats());
    }
    try (Probe probe = sides.get(open.size()).open(effort)) {
      warmUp(probe, effort);
      return take(sides, Stream.concat(open.stream(), Stream.of(probe)).toList(), effort);
    }
  }

  private static void warmUp(Probe probe, Effort effort) {
    Stopwatch watch = new Stopwatch();
    do {
      probe.read();
    } while (watch.seconds() < (probe.isCold() ? effort.patience() : effort.warmUp()));
  }

  private static Turns read(List<Probe> probes, int repeats) {
    List<List<Reading>> turns = new ArrayList<>();
    while (turns.size() < repeats) {
      turns.add(probes.stream().map(Probe::read).toList());
    }
    return new Turns(
        IntStream.range(0, probes.size())
            .mapToObj(side -> new Series(turns.stream().map(t -> t.get(side).value()).toList()))
            .toList(),
        turns.get(repeats - 1).stream().map(Reading::remark).filter(r -> !r.isEmpty()).toList());
  }
}
