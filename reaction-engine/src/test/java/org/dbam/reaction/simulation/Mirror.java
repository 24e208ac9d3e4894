package org.dbam.reaction.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;

/** What edits mean, written from their definitions on a plain map of nodes. */
final class Mirror {
  record Node(Control control, long parent, List<Long> links) {}

  /** An edit does not fit. */
  static final class Misfit extends Exception {}

  final Map<Long, Node> nodes = new TreeMap<>();
  final Map<String, Long> ids;
  private final Bigraph initial;
  private final Iterator<Long> fresh;

  Mirror(Bigraph initial, List<NodeImage> images, Map<String, Long> ids, Iterator<Long> fresh) {
    this.initial = initial;
    this.ids = new HashMap<>(ids);
    this.fresh = fresh;
    nodes.putAll(describe(images));
  }

  static Map<Long, Node> describe(List<NodeImage> images) {
    Map<Long, Node> nodes = new TreeMap<>();
    for (NodeImage image : images) {
      List<Long> links = image.links().stream().map(Ref::identity).toList();
      nodes.put(image.identity(), new Node(image.control(), image.parent().identity(), links));
    }
    return nodes;
  }

  /** Makes edits up to the first that does not fit, and returns its position, or -1. */
  int apply(List<Edit> edits) {
    for (int index = 0; index < edits.size(); index++) {
      try {
        apply(edits.get(index));
      } catch (Misfit e) {
        return index;
      }
    }
    return -1;
  }

  private void apply(Edit edit) throws Misfit {
    if (edit instanceof Edit.Create create) {
      create(create);
    } else if (edit instanceof Edit.Delete delete) {
      long top = node(delete.node());
      nodes.keySet().stream().filter(node -> isIn(node, top)).toList().forEach(nodes::remove);
    } else if (edit instanceof Edit.Move move) {
      long node = node(move.node());
      long place = place(move.place());
      require(!isIn(place, node));
      nodes.put(node, new Node(nodes.get(node).control(), place, nodes.get(node).links()));
    } else if (edit instanceof Edit.SetArgument set) {
      Node old = nodes.get(node(set.node()));
      List<Value> arguments = new ArrayList<>(old.control().arguments());
      require(set.index() < arguments.size());
      require(arguments.set(set.index(), set.value()).getClass() == set.value().getClass());
      Control control = new Control(old.control().family(), arguments);
      nodes.put(node(set.node()), new Node(control, old.parent(), old.links()));
    } else if (edit instanceof Edit.Link link) {
      relink(link.node(), link.port(), link.link());
    } else if (edit instanceof Edit.Unlink unlink) {
      relink(unlink.node(), unlink.port(), new Handle.NewEdge());
    }
  }

  private void create(Edit.Create create) throws Misfit {
    require(create.id() == null || !nodes.containsKey(ids.getOrDefault(create.id(), -1L)));
    long place = place(create.place());
    int arity = create.control().family().arity();
    require(create.links().isEmpty() || create.links().size() == arity);
    long node = fresh.next();
    List<Long> links = new ArrayList<>();
    for (int port = 0; port < arity; port++) {
      links.add(create.links().isEmpty() ? fresh.next() : link(create.links().get(port)));
    }
    nodes.put(node, new Node(create.control(), place, links));
    ids.put(create.id(), node);
  }

  private void relink(Handle.OfNode handle, int port, Handle.OfLink target) throws Misfit {
    Node old = nodes.get(node(handle));
    require(port < old.links().size());
    List<Long> links = new ArrayList<>(old.links());
    links.set(port, link(target));
    nodes.put(node(handle), new Node(old.control(), old.parent(), links));
  }

  private long link(Handle.OfLink handle) throws Misfit {
    if (handle instanceof Handle.Name name) {
      require(initial.outerNames().containsKey(name.value()));
      return (long) initial.nodes() + initial.outerNames().get(name.value());
    }
    if (handle instanceof Handle.Port port) {
      List<Long> links = nodes.get(node(port.node())).links();
      require(port.index() < links.size());
      return links.get(port.index());
    }
    return fresh.next();
  }

  private long place(Handle.OfPlace handle) throws Misfit {
    if (handle instanceof Handle.Region region) {
      require(region.index() < initial.regions());
      return (long) initial.nodes() + initial.links() + region.index();
    }
    long node = node((Handle.OfNode) handle);
    require(!nodes.get(node).control().family().atomic());
    return node;
  }

  private long node(Handle.OfNode handle) throws Misfit {
    long node =
        handle instanceof Handle.Id id
            ? ids.getOrDefault(id.value(), -1L)
            : ((Handle.Identity) handle).value();
    require(nodes.containsKey(node));
    return node;
  }

  private boolean isIn(long place, long node) {
    return place == node || (nodes.containsKey(place) && isIn(nodes.get(place).parent(), node));
  }

  private static void require(boolean condition) throws Misfit {
    if (!condition) {
      throw new Misfit();
    }
  }
}
