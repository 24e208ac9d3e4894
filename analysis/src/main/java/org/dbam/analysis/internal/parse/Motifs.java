package org.dbam.analysis.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.internal.eval.Sketch;

/** The distinct motifs of a file. Patterns that differ in just the names of links share one. */
final class Motifs {
  private static final Value PLACEHOLDER = new Value.Int(0);

  private final List<Motif> motifs = new ArrayList<>();
  private final Map<Motif, Integer> numbers = new HashMap<>();

  List<Motif> all() {
    return List.copyOf(motifs);
  }

  /** Returns the number of a motif, which is added if it is new. */
  int number(Sketch sketch, List<Motif.Field> fields) {
    List<Integer> open =
        IntStream.range(0, sketch.nodes().size())
            .filter(node -> !sketch.nodes().get(node).arguments().isEmpty())
            .boxed()
            .toList();
    Motif motif = new Motif(bigraph(sketch), open, fields);
    Integer known = numbers.putIfAbsent(motif, motifs.size());
    if (known != null) {
      return known;
    }
    motifs.add(motif);
    return motifs.size() - 1;
  }

  /** Runs a translation whose result is not kept, so that nobody watches its motifs. */
  void discarding(Runnable translation) {
    int before = motifs.size();
    translation.run();
    while (motifs.size() > before) {
      numbers.remove(motifs.remove(motifs.size() - 1));
    }
  }

  private static Bigraph bigraph(Sketch sketch) {
    Bigraph shape = sketch.shape();
    Bigraph.Builder builder = Bigraph.builder(shape.nodes());
    Links links = new Links(shape, builder);
    for (int region = 0; region < shape.regions(); region++) {
      builder.addRegion();
    }
    for (int node = 0; node < shape.nodes(); node++) {
      Control control = control(sketch.nodes().get(node));
      boolean written = shape.control(node).family().arity() > 0;
      int[] ports = new int[control.family().arity()];
      for (int port = 0; port < ports.length; port++) {
        ports[port] = written ? links.copy(shape.link(node, port)) : links.newName();
      }
      builder.addNode(control, shape.parent(node), ports);
    }
    for (int site = 0; site < shape.sites(); site++) {
      builder.addSite(shape.siteParent(site));
    }
    for (int link = 0; link < shape.links(); link++) {
      links.copy(link);
    }
    shape.innerNames().forEach((name, link) -> builder.addInnerName(name, links.copy(link)));
    return builder.build();
  }

  /** The constants of an open node are pinned, so {@code K(1, x)} and {@code K(2, x)} are alike. */
  private static Control control(Sketch.Node node) {
    int open = node.arguments().size();
    return open == 0
        ? node.control()
        : new Control(node.control().family(), Collections.nCopies(open, PLACEHOLDER));
  }

  /** Copies links, and names them in the order in which they are met. */
  private static final class Links {
    private final Bigraph shape;
    private final Bigraph.Builder builder;
    private final int[] copies;
    private int names;

    Links(Bigraph shape, Bigraph.Builder builder) {
      this.shape = shape;
      this.builder = builder;
      copies = new int[shape.links()];
      Arrays.fill(copies, -1);
    }

    int copy(int link) {
      if (copies[link] < 0) {
        copies[link] = shape.outerName(link) == null ? builder.addEdge() : newName();
      }
      return copies[link];
    }

    int newName() {
      return builder.addName("x" + names++);
    }
  }
}
