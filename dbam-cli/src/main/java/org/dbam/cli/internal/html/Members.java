package org.dbam.cli.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dbam.cli.internal.report.Prose;
import org.dbam.cli.internal.runs.Exchanges.Exchange;
import org.dbam.cli.internal.runs.Statistics.Load;

/** The overlay: each member's load and traffic, and the pairs that have to do with each other. */
final class Members {
  private static final String TITLE = "Overlay";
  private static final int MOST_DRAWN = 24;
  private static final int MOST_ROWS = 64;

  private final List<Load> loads;
  private final List<Exchange> exchanges;

  private Members(List<Load> loads, List<Exchange> exchanges) {
    this.loads = loads;
    this.exchanges = exchanges;
  }

  /** Returns the section, with some notes on what its figures cover. */
  static Section of(List<Load> loads, List<Exchange> exchanges, List<String> notes) {
    if (loads.size() == 1) {
      return Section.of(
          TITLE,
          new Block.Note(
              "One member held the whole state, so there was no traffic. --members N splits it."));
    }
    Members members = new Members(loads, exchanges);
    List<Block.Channel> channels = members.channels();
    List<Block> blocks = new ArrayList<>(members.picture(channels));
    blocks.addAll(members.table());
    blocks.addAll(pairs(channels));
    notes.forEach(note -> blocks.add(new Block.Note(note)));
    return new Section(TITLE, blocks);
  }

  /** Returns the pairs, with the busiest first. */
  private List<Block.Channel> channels() {
    Map<List<Integer>, Block.Channel> pairs = new LinkedHashMap<>();
    for (Exchange exchange : exchanges) {
      int one = Math.min(exchange.from(), exchange.to());
      int other = Math.max(exchange.from(), exchange.to());
      pairs.merge(
          List.of(one, other),
          new Block.Channel(one, other, exchange.ties(), exchange.messages()),
          (a, b) ->
              new Block.Channel(one, other, a.ties() + b.ties(), a.messages() + b.messages()));
    }
    return pairs.values().stream()
        .sorted(Comparator.comparingDouble(Block.Channel::messages).reversed())
        .toList();
  }

  private List<Block> picture(List<Block.Channel> channels) {
    Block overlay =
        new Block.Overlay(
            loads.stream().limit(MOST_DRAWN).map(Load::nodes).toList(),
            channels.stream().filter(channel -> channel.other() < MOST_DRAWN).toList());
    return withCut(overlay, "the first", MOST_DRAWN, loads.size(), "members");
  }

  private List<Block> table() {
    List<List<String>> rows = new ArrayList<>();
    for (int member = 0; member < Math.min(loads.size(), MOST_ROWS); member++) {
      rows.add(row(member));
    }
    List<String> header = List.of("member", "nodes", "reactions", "messages sent", "received");
    Block table = new Block.Table(header, rows, List.of());
    return withCut(table, "the first", MOST_ROWS, loads.size(), "members");
  }

  private List<String> row(int member) {
    return List.of(
        Integer.toString(member),
        Prose.decimal(loads.get(member).nodes()),
        Prose.decimal(loads.get(member).reactions()),
        messages(exchanges.stream().filter(exchange -> exchange.from() == member)),
        messages(exchanges.stream().filter(exchange -> exchange.to() == member)));
  }

  private static String messages(Stream<Exchange> exchanges) {
    return Prose.decimal(exchanges.mapToDouble(Exchange::messages).sum());
  }

  private static List<Block> pairs(List<Block.Channel> channels) {
    if (channels.isEmpty()) {
      return List.of(
          new Block.Note("No two members are tied, and none has sent another a message."));
    }
    List<List<String>> rows =
        channels.stream()
            .limit(MOST_ROWS)
            .map(
                it ->
                    List.of(
                        it.one() + " and " + it.other(),
                        Prose.decimal(it.ties()),
                        Prose.decimal(it.messages())))
            .toList();
    Block table = new Block.Table(List.of("pair", "ties", "messages"), rows, List.of());
    return withCut(table, "the busiest", MOST_ROWS, channels.size(), "pairs");
  }

  private static List<Block> withCut(Block block, String which, int most, int all, String things) {
    return all > most
        ? List.of(block, Tables.cut(which + " " + most, all, things))
        : List.of(block);
  }
}
