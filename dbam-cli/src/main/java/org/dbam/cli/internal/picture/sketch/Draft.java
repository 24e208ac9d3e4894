package org.dbam.cli.internal.picture.sketch;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.sketch.Shape.Kind;
import org.dbam.cli.internal.picture.sketch.Sketch.Liberty;
import org.dbam.core.Control;

/** One attempt at a sketch, which keeps so many piles in each place, down to some depth. */
final class Draft {
  private static final int MOST_PORTS = 32;
  private static final int MOST_IDLE_NAMES = 32;

  /** A pile that is being drawn, and so multiplies all that is drawn inside it. */
  private record Enclosure(Pile pile, IntSet shared) {}

  private final Subject subject;
  private final Forest forest;
  private final Folding folding;
  private final int breadth;
  private final int depth;
  private final Strands strands;
  private final List<Enclosure> enclosures = new ArrayList<>();
  private final Set<Liberty> liberties = EnumSet.noneOf(Liberty.class);

  /**
   * A bigraph with its marks.
   *
   * @param prominent the items that are highlighted, or hold one that is
   * @param siteNumbers the number that each site shows
   */
  record Subject(Forest forest, Marks marks, BitSet prominent, IntUnaryOperator siteNumbers) {}

  Draft(Subject subject, Folding folding, int breadth, int depth) {
    this.subject = subject;
    this.forest = subject.forest();
    this.folding = folding;
    this.breadth = breadth;
    this.depth = depth;
    strands = new Strands(forest);
  }

  /** Says whether there would be at most so many shapes. It looks at no more than that. */
  boolean fits(int shapes) {
    return spare(folding.regions(), 0, shapes) >= 0;
  }

  private int spare(List<Pile> piles, int level, int shapes) {
    int kept = Math.min(piles.size(), room(level));
    int spare = shapes - kept - (kept < piles.size() ? 1 : 0);
    if (spare >= 0) {
      for (Pile pile : select(piles, level)) {
        spare = spare < 0 ? spare : spare(folding.contents(pile), level + 1, spare);
      }
    }
    return spare;
  }

  private int room(int level) {
    return level > depth ? 0 : breadth;
  }

  /** Keeps what is highlighted, and then what stands for the most nodes. */
  private List<Pile> select(List<Pile> piles, int level) {
    if (piles.size() <= room(level)) {
      return piles;
    }
    return piles.stream()
        .sorted(Comparator.comparing(this::isProminent).thenComparingLong(Pile::nodes).reversed())
        .limit(room(level))
        .sorted(Comparator.comparingInt(pile -> pile.first()[0]))
        .toList();
  }

  private boolean isProminent(Pile pile) {
    return IntStream.of(pile.first()).anyMatch(subject.prominent()::get);
  }

  Sketch sketch() {
    List<Shape> regions = shapes(folding.regions(), 0);
    List<Shape> innerNames =
        forest.bigraph().innerNames().entrySet().stream()
            .limit(MOST_IDLE_NAMES)
            .map(this::innerName)
            .toList();
    List<Integer> unused =
        forest.bigraph().outerNames().values().stream().filter(link -> !strands.has(link)).toList();
    List<Integer> idle =
        unused.stream().filter(link -> forest.points(link) == 0).limit(MOST_IDLE_NAMES).toList();
    idle.forEach(strands::of);
    int unnamed =
        unused.size() - idle.size() + forest.bigraph().innerNames().size() - innerNames.size();
    List<Strand> drawn = strands.toList();
    if (drawn.stream().anyMatch(strand -> strand.reach() == Strand.Reach.PARTIAL)) {
      liberties.add(Liberty.LINKS);
    }
    return new Sketch(regions, innerNames, drawn, unnamed, liberties);
  }

  private Shape innerName(Map.Entry<String, Integer> name) {
    List<Integer> port = List.of(strands.attach(name.getValue(), 1));
    return Shape.plain(Kind.INNER_NAME, name.getKey(), port, List.of());
  }

  private List<Shape> shapes(List<Pile> piles, int level) {
    List<Pile> kept = select(piles, level);
    List<Shape> shapes = new ArrayList<>();
    for (Pile pile : kept) {
      enclosures.add(new Enclosure(pile, pile.sharedLinks()));
      shapes.add(shape(pile, level));
      enclosures.remove(enclosures.size() - 1);
    }
    if (kept.size() < piles.size()) {
      Set<Pile> shown = new HashSet<>(kept);
      shapes.add(rest(piles.stream().filter(pile -> !shown.contains(pile)).toList()));
    }
    return shapes;
  }

  private Shape rest(List<Pile> piles) {
    liberties.add(Liberty.OMISSIONS);
    List<String> lines = Remainder.describe(forest, piles);
    boolean highlighted = piles.stream().anyMatch(this::isProminent);
    return new Shape(
        Kind.REST,
        Shape.NO_NODE,
        lines,
        1,
        Marks.NO_OWNER,
        highlighted,
        List.of(),
        Set.of(),
        List.of());
  }

  private Shape shape(Pile pile, int level) {
    int item = pile.first()[0];
    List<Integer> ports = pile.isGroup() ? List.of() : ports(item);
    List<Shape> contents = shapes(folding.contents(pile), level + 1);
    if (forest.isRegion(item)) {
      return Shape.plain(Kind.REGION, Integer.toString(forest.region(item)), ports, contents);
    }
    if (!forest.isNode(item)) {
      int number = subject.siteNumbers().applyAsInt(forest.site(item));
      return Shape.plain(Kind.SITE, Integer.toString(number), ports, contents);
    }
    int node = forest.node(item);
    int copies = pile.copies().size();
    Set<Integer> shared =
        pile.sharedLinks()
            .intStream()
            .filter(strands::has)
            .mapToObj(strands::of)
            .collect(Collectors.toSet());
    if (pile.isGroup()) {
      return new Shape(
          Kind.GROUP, node, List.of(""), copies, Marks.NO_OWNER, false, ports, shared, contents);
    }
    Control control = forest.bigraph().control(node);
    return new Shape(
        control.family().atomic() ? Kind.ATOM : Kind.NODE,
        node,
        List.of(label(control)),
        copies,
        subject.marks().owner().applyAsInt(node),
        subject.marks().highlighted().test(node),
        ports,
        shared,
        contents);
  }

  private String label(Control control) {
    if (enclosures.stream().noneMatch(around -> around.pile().varies(control.family()))) {
      return control.toString();
    }
    liberties.add(Liberty.ARGUMENTS);
    return control.family().name() + "(…)";
  }

  private List<Integer> ports(int item) {
    int[] links = forest.links(item);
    if (links.length > MOST_PORTS) {
      liberties.add(Liberty.OMISSIONS);
    }
    return IntStream.of(links).limit(MOST_PORTS).mapToObj(this::port).toList();
  }

  private int port(int link) {
    long points = 1;
    for (Enclosure around : enclosures) {
      if (around.pile().varies(link)) {
        return strands.attachLoosely();
      }
      points *= around.shared().contains(link) ? around.pile().copies().size() : 1;
    }
    return strands.attach(link, points);
  }
}
