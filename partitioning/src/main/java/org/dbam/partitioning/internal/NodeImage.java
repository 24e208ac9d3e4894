package org.dbam.partitioning.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Control;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;

/** All that the owner of a node knows about it, apart from its content. */
public record NodeImage(
    long identity, Control control, Ref parent, List<Ref> links, long process, int member) {

  /** Returns the image of a labelled node. */
  public static NodeImage of(Store store, int node) {
    Ref[] links = new Ref[store.arity(node)];
    for (int port = 0; port < links.length; port++) {
      links[port] = Ref.to(store, store.link(node, port));
    }
    return new NodeImage(
        store.identity(node),
        store.labels().control(store.label(node)),
        Ref.to(store, store.parent(node)),
        List.of(links),
        store.process(node),
        store.member(node));
  }

  /** Returns the images of the labelled nodes among the entities in a range of numbers. */
  public static List<NodeImage> ofRange(Store store, int from, int to) {
    return IntStream.range(from, Math.min(to, store.limit()))
        .filter(store::isLabelled)
        .mapToObj(node -> of(store, node))
        .toList();
  }

  public Ref ref() {
    return new Ref(identity, Kind.NODE, member);
  }
}
