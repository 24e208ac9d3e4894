package org.dbam.reaction.internal.edit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Labels;

/**
 * A rule as the least that has to be done to a match: keep, relabel, move, relink, create, delete.
 * Places are those of the reactum: a node, or a region written as {@code ~r}.
 */
public final class EditScript {
  final Node[] nodes;
  final Link[] links;
  final Parameter[] parameters;

  /** The redex nodes that go. */
  final int[] deleted;

  /** The redex nodes at the top of each region. */
  final int[][] tops;

  /** The reactum nodes that are not left as they were. */
  final int[] changed;

  /** The parameters that go to one other place. */
  final Parameter[] moving;

  /** The regions in which a node or a parameter arrives. */
  final int[] entered;

  final boolean dropsOrCopies;
  final int newLinks;

  /** A number that is at least that of its nodes, its links, its regions and any node's ports. */
  final int reach;

  private final int newcomers;

  /**
   * A node of the reactum.
   *
   * @param origin the redex node that it is, or NONE
   * @param ports the reactum's links
   */
  record Node(
      int origin,
      int label,
      int place,
      int[] ports,
      boolean relabelled,
      boolean moved,
      boolean relinked) {

    boolean isUntouched() {
      return !relabelled && !moved && !relinked;
    }
  }

  /**
   * A link of the reactum.
   *
   * @param origin the redex link that it is, or NONE for a new closed edge
   * @param firstNode the node of its first port, or NONE for an idle name
   */
  record Link(int origin, int firstNode) {}

  /**
   * What becomes of the content of a site.
   *
   * @param holder the redex node that has the site
   * @param places where it goes: the original to the first, and copies to the others
   * @param stays whether the first place is the holder itself, so that nothing has to move
   */
  record Parameter(int holder, int[] places, boolean stays) {}

  /** Compiles a rule for a member with these labels. */
  public EditScript(Rule rule, Labels labels) {
    Bigraph redex = rule.redex();
    Bigraph reactum = rule.reactum();
    int[] origins = Pairing.origins(rule);
    links = new Link[reactum.links()];
    Arrays.setAll(links, link -> link(redex, reactum, link));
    nodes = new Node[reactum.nodes()];
    Arrays.setAll(nodes, node -> node(rule, origins, node, labels, links));
    parameters = new Parameter[redex.sites()];
    Arrays.setAll(parameters, site -> parameter(rule, origins, site));
    IntSet kept = new IntOpenHashSet(origins);
    deleted = IntStream.range(0, redex.nodes()).filter(node -> !kept.contains(node)).toArray();
    tops = new int[redex.regions()][];
    Arrays.setAll(
        tops, r -> IntStream.range(0, redex.nodes()).filter(n -> redex.parent(n) == ~r).toArray());
    changed = IntStream.range(0, nodes.length).filter(n -> !nodes[n].isUntouched()).toArray();
    dropsOrCopies = Arrays.stream(parameters).anyMatch(p -> p.places().length != 1);
    moving =
        Arrays.stream(parameters)
            .filter(p -> !p.stays() && p.places().length == 1)
            .toArray(Parameter[]::new);
    entered =
        IntStream.concat(
                Arrays.stream(nodes).filter(Node::moved).mapToInt(Node::place),
                Arrays.stream(moving).mapToInt(p -> p.places()[0]))
            .filter(place -> place < 0)
            .map(place -> ~place)
            .distinct()
            .toArray();
    newLinks = (int) Arrays.stream(links).filter(link -> link.origin() == NONE).count();
    newcomers = newLinks + (int) Arrays.stream(nodes).filter(n -> n.origin() == NONE).count();
    reach =
        nodes.length
            + links.length
            + tops.length
            + Arrays.stream(nodes).mapToInt(node -> node.ports().length).sum();
  }

  /** Returns the number of nodes and links that it creates, apart from copies of parameters. */
  public int newcomers() {
    return newcomers;
  }

  /** Returns the families of the nodes that a rule creates, changes or deletes by name. */
  public static IntStream familiesChangedBy(Rule rule, Labels labels) {
    EditScript script = new EditScript(rule, labels);
    List<Node> changed = Arrays.stream(script.changed).mapToObj(n -> script.nodes[n]).toList();
    IntStream before =
        IntStream.concat(Arrays.stream(script.deleted), changed.stream().mapToInt(Node::origin))
            .filter(node -> node != NONE)
            .map(node -> labels.of(rule.redex().control(node).family()));
    return IntStream.concat(before, changed.stream().mapToInt(n -> labels.family(n.label())));
  }

  /** Says whether any parameter is moved, dropped or copied. */
  public boolean disturbsParameters() {
    return dropsOrCopies || moving.length > 0;
  }

  public int reactumNodes() {
    return nodes.length;
  }

  private static Link link(Bigraph redex, Bigraph reactum, int link) {
    String name = reactum.outerName(link);
    return new Link(
        IntStream.range(0, name == null ? 0 : redex.links())
            .filter(other -> Objects.equals(name, redex.outerName(other)))
            .findFirst()
            .orElse(NONE),
        IntStream.range(0, reactum.nodes())
            .filter(node -> ports(reactum, node).anyMatch(port -> port == link))
            .findFirst()
            .orElse(NONE));
  }

  private static Node node(Rule rule, int[] origins, int node, Labels labels, Link[] links) {
    Bigraph redex = rule.redex();
    Bigraph reactum = rule.reactum();
    int origin = origins[node];
    int label = labels.of(reactum.control(node));
    int place = reactum.parent(node);
    int[] ports = ports(reactum, node).toArray();
    if (origin == NONE) {
      return new Node(NONE, label, place, ports, true, true, true);
    }
    int[] linksBefore = ports(redex, origin).toArray();
    int[] linksAfter = Arrays.stream(ports).map(link -> links[link].origin()).toArray();
    boolean orderedBefore = redex.control(origin).family().ordered();
    boolean orderedAfter = reactum.control(node).family().ordered();
    if (!orderedAfter) {
      Arrays.sort(linksBefore);
      Arrays.sort(linksAfter);
    }
    return new Node(
        origin,
        label,
        place,
        ports,
        !redex.control(origin).equals(reactum.control(node)),
        !Pairing.arePaired(origins, redex.parent(origin), place),
        !Arrays.equals(linksBefore, linksAfter) || (orderedAfter && !orderedBefore));
  }

  private static Parameter parameter(Rule rule, int[] origins, int site) {
    int holder = rule.redex().siteParent(site);
    int[] places =
        IntStream.range(0, rule.reactum().sites())
            .filter(use -> rule.instantiation(use) == site)
            .mapToObj(rule.reactum()::siteParent)
            .sorted(Comparator.comparing(place -> !Pairing.arePaired(origins, holder, place)))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Parameter(
        holder, places, places.length > 0 && Pairing.arePaired(origins, holder, places[0]));
  }

  private static IntStream ports(Bigraph bigraph, int node) {
    return IntStream.range(0, bigraph.control(node).family().arity())
        .map(port -> bigraph.link(node, port));
  }
}
