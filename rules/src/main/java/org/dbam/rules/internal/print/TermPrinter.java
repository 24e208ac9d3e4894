package org.dbam.rules.internal.print;

import static java.util.stream.Collectors.joining;
import static org.dbam.rules.internal.print.Outline.NONE;
import static org.dbam.rules.internal.print.Spelling.braces;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;

/**
 * Writes any bigraph as a term, in linear time and without recursion. At its fullest the term is
 * {@code /e0 /e1 ((region || region) * placing || z/{x} || {idle})}, where the placing corrects the
 * numbers of the sites.
 */
public final class TermPrinter {
  /** A bigraph with more nodes than this gets a line for each of its top nodes. */
  private static final int FEW_NODES = 12;

  private final Bigraph bigraph;
  private final Page page;
  private final Outline outline;
  private final LinkNames names;

  /** For each node whose content is being written, how many brackets its end closes. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private TermPrinter(Bigraph bigraph, Page page) {
    this.bigraph = bigraph;
    this.page = page;
    outline = new Outline(bigraph);
    names = new LinkNames(bigraph);
  }

  /** Returns white space, and then the term. */
  public static String text(Bigraph bigraph) {
    StringBuilder text = new StringBuilder();
    Page page = new Page(text);
    try {
      print(bigraph, page);
      page.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes white space, and then the term. */
  static void print(Bigraph bigraph, Page page) throws IOException {
    new TermPrinter(bigraph, page).term();
  }

  private void term() throws IOException {
    topLevelBreak();
    boolean closed = false;
    for (int link = 0; link < bigraph.links(); link++) {
      if (bigraph.outerName(link) == null) {
        page.write("/").write(names.of(link)).space(1);
        closed = true;
      }
    }
    page.write(closed ? "(" : "");
    List<String> wiring = wiring();
    int[] ranks = outline.siteRanks();
    boolean permuted = IntStream.range(0, ranks.length).anyMatch(site -> ranks[site] != site);
    page.write(permuted ? "(" : "");
    regions(bigraph.regions() > 1 || !wiring.isEmpty());
    if (permuted) {
      String sites = Arrays.stream(ranks).mapToObj(rank -> "{" + rank + "}").collect(joining(", "));
      page.write(") * ([" + sites + "], " + ranks.length + ")");
    }
    for (String link : wiring) {
      page.space(1).write("|| ").write(link);
    }
    page.write(closed ? ")" : "");
  }

  /** Returns a term for each link that has inner names, or that no port would mention. */
  private List<String> wiring() {
    Map<Integer, List<String>> inner = new TreeMap<>();
    bigraph
        .innerNames()
        .forEach(
            (name, link) ->
                inner.computeIfAbsent(link, unused -> new ArrayList<>()).add(Spelling.name(name)));
    List<String> terms = new ArrayList<>();
    inner.forEach((link, list) -> terms.add(names.of(link) + "/" + braces(list)));
    BitSet hasPort = new BitSet();
    for (int node = 0; node < bigraph.nodes(); node++) {
      for (int port = 0; port < bigraph.control(node).family().arity(); port++) {
        hasPort.set(bigraph.link(node, port));
      }
    }
    for (int link = hasPort.nextClearBit(0); link < bigraph.links(); link++) {
      if (!hasPort.get(link) && !inner.containsKey(link)) {
        terms.add("{" + names.of(link) + "}");
      }
    }
    return terms;
  }

  private void regions(boolean amongOthers) throws IOException {
    if (bigraph.regions() == 0) {
      page.write("id(0)");
    }
    for (int region = 0; region < bigraph.regions(); region++) {
      if (region > 0) {
        topLevelBreak();
        page.write("|| ");
      }
      int root = outline.item(~region);
      boolean bracketed = amongOthers && outline.hasSeveralChildren(root);
      page.write(bracketed ? "(" : "");
      if (outline.firstChild(root) == NONE) {
        page.write("1");
      }
      for (int item = outline.firstChild(root); item != NONE; ) {
        item = enter(item) ? outline.firstChild(item) : leave(item);
      }
      page.write(bracketed ? ")" : "");
    }
  }

  /** Writes the start of an item, and returns whether its children come next. */
  private boolean enter(int item) throws IOException {
    if (page.isFull() && !open.isEmpty() && outline.firstChild(outline.parent(item)) == item) {
      page.newLine(open.size() + 1);
    }
    if (!outline.isNode(item)) {
      page.write("id");
      return false;
    }
    int brackets = ion(item);
    if (outline.firstChild(item) == NONE) {
      page.write(bigraph.control(item).family().atomic() ? "" : ".1").write(")".repeat(brackets));
      return false;
    }
    boolean several = outline.hasSeveralChildren(item);
    page.write(several ? ".(" : ".");
    open.push(several ? brackets + 1 : brackets);
    return true;
  }

  /** Ends the nodes whose last item this is, and returns the next item of the region. */
  private int leave(int item) throws IOException {
    int at = item;
    while (outline.nextSibling(at) == NONE && !open.isEmpty()) {
      if (page.isFull() && open.element() > 0) {
        page.newLine(open.size());
      }
      page.write(")".repeat(open.pop()));
      at = outline.parent(at);
    }
    int next = outline.nextSibling(at);
    if (next != NONE) {
      if (open.isEmpty()) {
        topLevelBreak();
      } else {
        page.space(open.size() + 1);
      }
      page.write("| ");
    }
    return next;
  }

  /**
   * Writes a node without its content, and returns how many brackets that leaves open. An ion
   * cannot repeat a name, so two ports on one link are written {@code (x/{x, spare} K{x, spare})}.
   */
  private int ion(int node) throws IOException {
    Control control = bigraph.control(node);
    int arity = control.family().arity();
    List<String> ports = new ArrayList<>(arity);
    Map<Integer, List<String>> aliases = new LinkedHashMap<>();
    for (int port = 0; port < arity; port++) {
      int link = bigraph.link(node, port);
      List<String> sameLink = aliases.computeIfAbsent(link, unused -> new ArrayList<>(1));
      String name = sameLink.isEmpty() ? names.of(link) : names.spare(port);
      sameLink.add(name);
      ports.add(name);
    }
    int brackets = 0;
    for (List<String> sameLink : aliases.values()) {
      if (sameLink.size() > 1) {
        page.write("(" + sameLink.get(0) + "/" + braces(sameLink) + " ");
        brackets++;
      }
    }
    page.write(control.family().name()).write(Spelling.arguments(control.arguments()));
    page.write(arity == 0 ? "" : braces(ports));
    return brackets;
  }

  private void topLevelBreak() throws IOException {
    if (bigraph.nodes() > FEW_NODES) {
      page.newLine(1);
    } else {
      page.space(1);
    }
  }
}
