package org.dbam.reaction.internal.checkpoint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dbam.reaction.internal.epoch.ByteSink;
import org.dbam.reaction.internal.epoch.ByteSource;
import org.dbam.reaction.internal.epoch.Epoch;
import org.dbam.reaction.internal.epoch.Leaf;
import org.dbam.reaction.internal.epoch.Past;
import org.dbam.reaction.internal.member.Reply.Tally;
import org.dbam.reaction.internal.remote.Blueprint.Choices;
import org.dbam.reaction.internal.remote.Blueprint.Kind;
import org.dbam.reaction.internal.remote.Vault;

/**
 * All of a checkpoint but its pages, which the epoch lists in the order of the file. The order in
 * which this is written is part of the format.
 */
public record Index(Title title, Extent trace, Epoch epoch) {
  /**
   * What a run is of.
   *
   * @param model the model's {@link Fingerprint}
   * @param choices its plug-ins, with the empty string for one that was not chosen by name
   * @param heads the controls that head processes
   */
  public record Title(
      String model, long seed, Choices choices, List<String> heads, Map<String, String> notes) {}

  /** How much of the trace beside the checkpoint belongs to it. There is none if that is empty. */
  public record Extent(long length, int checksum) {
    static final Extent NONE = new Extent(0, 0);
  }

  byte[] toBytes() {
    ByteSink out = new ByteSink();
    Choices choices = title.choices();
    out.text(title.model()).number(title.seed()).text(choices.partition()).text(choices.policy());
    out.list(choices.kinds(), kind -> out.text(kind.control()).text(kind.policy()));
    out.list(title.heads(), out::text);
    out.list(new TreeMap<>(title.notes()).entrySet(), e -> out.text(e.getKey()).text(e.getValue()));
    out.number(trace.length()).number(trace.checksum());
    out.number(epoch.members()).number(epoch.firstFree());
    write(epoch.past(), out);
    out.list(
        epoch.leaves(),
        leaf ->
            out.number(leaf.key().member())
                .number(leaf.key().page())
                .number(leaf.nodes())
                .number(leaf.length())
                .number(leaf.checksum())
                .numbers(leaf.anchors()));
    return out.take();
  }

  static Index of(byte[] bytes) {
    ByteSource in = new ByteSource(bytes);
    Title title =
        new Title(
            in.text(),
            in.number(),
            new Choices(in.text(), in.text(), in.list(() -> new Kind(in.text(), in.text()))),
            in.list(in::text),
            toMap(in.list(() -> Map.entry(in.text(), in.text()))));
    return new Index(
        title,
        new Extent(in.number(), in.count()),
        new Epoch(in.count(), in.number(), past(in), in.list(() -> leaf(in))));
  }

  private static void write(Past past, ByteSink out) {
    Tally tally = past.tally();
    out.number(past.steps()).real(past.time()).number(past.nanos());
    out.list(past.firings().entrySet(), rule -> out.text(rule.getKey()).number(rule.getValue()));
    out.numbers(past.reactions());
    out.number(tally.distributed()).number(tally.aborts()).number(tally.vetoes());
    out.number(tally.suggests()).number(tally.retracts());
    out.number(past.migrations()).number(past.recoveries());
  }

  private static Past past(ByteSource in) {
    return new Past(
        in.number(),
        in.real(),
        in.number(),
        toMap(in.list(() -> Map.entry(in.text(), in.number()))),
        in.numbers(),
        new Tally(0, in.number(), in.number(), 0, in.number(), 0, in.number(), in.number()),
        in.number(),
        in.number());
  }

  private static Leaf leaf(ByteSource in) {
    Vault.Key key = new Vault.Key(0, in.count(), in.count());
    return new Leaf(key, in.count(), in.count(), in.count(), in.numbers());
  }

  private static <V> Map<String, V> toMap(List<Map.Entry<String, V>> entries) {
    Map<String, V> map = new LinkedHashMap<>();
    entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }
}
