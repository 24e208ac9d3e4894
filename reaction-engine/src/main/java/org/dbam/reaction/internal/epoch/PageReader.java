package org.dbam.reaction.internal.epoch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Kind;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.internal.agent.Memo;

/** Reads what a {@link PageWriter} wrote, as if one member owned everything that it names. */
public final class PageReader {
  private final ByteSource source;
  private final List<Family> signature;
  private final int member;
  private final List<Control> controls = new ArrayList<>();

  /** Takes a node and its anchor. */
  public interface Visitor {
    void node(NodeImage image, long anchor);
  }

  public PageReader(byte[] page, List<Family> signature, int member) {
    this.signature = signature;
    this.member = member;
    source = new ByteSource(page);
  }

  public void read(Visitor nodes, Consumer<Memo> memos) {
    long identity = 0;
    for (int left = source.count(); left > 0; left--) {
      Control control = control();
      identity += source.number();
      Ref parent = hub(identity, Kind.NODE, Kind.REGION);
      Ref[] links = new Ref[control.family().arity()];
      for (int port = 0; port < links.length; port++) {
        links[port] = hub(identity, Kind.EDGE, Kind.NAME);
      }
      long word = source.number();
      long anchor = identity + (word >> 1);
      long process = (word & 1) == 0 ? anchor : Part.environment(member);
      nodes.node(new NodeImage(identity, control, parent, List.of(links), process, member), anchor);
    }
    source.list(this::memo).forEach(memos);
  }

  private Control control() {
    int place = source.count();
    if (place == controls.size()) {
      Family family = signature.get(source.count());
      List<Value> arguments = new ArrayList<>();
      while (arguments.size() < family.parameters()) {
        arguments.add(source.value());
      }
      controls.add(new Control(family, arguments));
    }
    return controls.get(place);
  }

  private Ref hub(long node, Kind usual, Kind lasting) {
    long word = source.number();
    return new Ref(node + (word >> 1), (word & 1) == 0 ? usual : lasting, member);
  }

  private Memo memo() {
    return new Memo(
        source.number(), source.list(() -> new Memo.Entry(source.text(), source.value())));
  }
}
