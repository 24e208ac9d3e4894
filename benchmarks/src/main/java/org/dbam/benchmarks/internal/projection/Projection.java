package org.dbam.benchmarks.internal.projection;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.benchmarks.internal.measure.Grid;
import org.dbam.benchmarks.internal.measure.Printer;

/** The counts of one load on more and more members, as tables. */
record Projection(Load load, List<Counts> counts) {
  static final String LEGEND =
      """
      SIMULATED: real members and the real codec on one thread, partitioned by subtree. Nothing is timed.
      In a tick, each member takes what was sent to it in the last, and does one slice of work.

      Messages, batches, bytes and aborts are for each reaction, and the first three are between members.
      Bytes leave out a batch's framing. The busiest member's and the client's figures count what that
      one address sends and receives, for each reaction of a mean member, so they stay level unless it
      is a bottleneck. So do the ticks, which are for a mean member's 1,000 reactions.""";

  private static final List<Column> COLUMNS =
      List.of(
          new Column("spanning %", of -> 100 * of.perReaction(of.spanning())),
          new Column("messages", of -> of.perReaction(of.ledger().betweenMembers().messages())),
          new Column("batches", of -> of.perReaction(of.ledger().batches())),
          new Column("bytes", of -> of.perReaction(of.ledger().betweenMembers().bytes())),
          new Column("aborts", of -> of.perReaction(of.aborts())),
          new Column("busiest: reactions", of -> of.perShare(Collections.max(of.proposed()))),
          new Column("messages", of -> busiest(of, Volume::messages)),
          new Column("bytes", of -> busiest(of, Volume::bytes)),
          new Column("client: messages", of -> of.perShare(of.ledger().client().messages())),
          new Column("bytes", of -> of.perShare(of.ledger().client().bytes())),
          new Column("ticks", of -> 1000 * of.perShare(of.ticks())));

  private record Column(String heading, ToDoubleFunction<Counts> figure) {}

  /** Simulates 2 members, and twice as many again and again up to a limit. */
  static Projection of(Load load, int mostMembers) {
    return new Projection(
        load,
        IntStream.iterate(2, members -> members <= mostMembers, members -> 2 * members)
            .mapToObj(members -> Counts.of(load.model(members), members, load.reactions(members)))
            .toList());
  }

  @Override
  public String toString() {
    return String.join(
        "\n\n",
        "Simulated: " + load.description(),
        totals().toString(),
        kinds("messages", Volume::messages).toString(),
        kinds("bytes", Volume::bytes).toString());
  }

  private Grid totals() {
    Grid grid = new Grid(row("members", COLUMNS.stream().map(Column::heading)));
    for (Counts of : counts) {
      grid.add(
          row(
              Integer.toString(of.members()),
              COLUMNS.stream().map(column -> Printer.figure(column.figure().applyAsDouble(of)))));
    }
    return grid;
  }

  private Grid kinds(String measure, ToLongFunction<Volume> amount) {
    Grid grid =
        new Grid(
            row(
                measure + " a reaction",
                counts.stream().map(of -> Integer.toString(of.members()))));
    List<String> kinds =
        counts.stream()
            .flatMap(of -> of.ledger().kinds().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    for (String kind : kinds) {
      grid.add(row(kind, counts.stream().map(of -> cell(of, kind, amount))));
    }
    return grid;
  }

  private static String cell(Counts of, String kind, ToLongFunction<Volume> amount) {
    Volume volume = of.ledger().kinds().getOrDefault(kind, Volume.NONE);
    return Printer.figure(of.perReaction(amount.applyAsLong(volume)));
  }

  private static double busiest(Counts of, ToLongFunction<Volume> amount) {
    return of.perShare(of.ledger().members().stream().mapToLong(amount).max().orElse(0));
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }
}
