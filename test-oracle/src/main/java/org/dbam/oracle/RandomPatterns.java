package org.dbam.oracle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.oracle.RandomProperties.Reach;

/** Cuts patterns from the states of a sample run, and prefers those whose matches come and go. */
final class RandomPatterns {
  private static final int MOST_MATCHES = 50;

  private final Dice dice;
  private final Reach reach;
  private final List<State> samples;
  private final List<Sketch> sources;
  private final Map<String, Family> families = new HashMap<>();

  /** A pattern, the scope inside it, and how often it occurs in one of the samples. */
  record Drawn(Pattern pattern, Scope scope, int occurrences) {}

  RandomPatterns(Dice dice, Model model, List<State> samples, Reach reach) {
    this.dice = dice;
    this.reach = reach;
    this.samples = samples;
    sources =
        samples.stream()
            .map(State::bigraph)
            .filter(state -> state.nodes() > 0)
            .map(RandomPatterns::sketch)
            .toList();
    model.signature().forEach(family -> families.put(family.name(), family));
  }

  /**
   * Returns a pattern that may use the variables in scope.
   *
   * @param binding the chance of each new variable
   * @param declare declares a {@code fun big} from what follows its name, and returns that name
   */
  Drawn next(Scope scope, double binding, UnaryOperator<String> declare) {
    for (int attempt = 0; ; attempt++) {
      Sketch sketch = cut();
      boolean related =
          scope.nodes().isEmpty()
              || sketch.nodes().stream().anyMatch(node -> !namesFor(node, scope).isEmpty());
      if (related || attempt > 8) {
        Draft draft = new Draft(sketch, scope, binding);
        Pattern pattern = draft.pattern(draft.text());
        boolean rare = samples.stream().noneMatch(state -> pattern.isCommon(state, MOST_MATCHES));
        if (attempt > (rare ? 2 : 20) || (rare && varies(pattern))) {
          boolean called = draft.isAnonymous() && dice.chance(0.15);
          return new Drawn(
              called ? draft.pattern(draft.call(declare)) : pattern,
              draft.scope,
              dice.pick(samples).occurrences(pattern).size());
        }
      }
    }
  }

  private boolean varies(Pattern pattern) {
    return samples.stream().map(state -> state.occurrences(pattern).size()).distinct().count() > 1;
  }

  private Sketch cut() {
    while (true) {
      Sketch source = dice.pick(sources);
      int size = reach == Reach.NODE ? 1 : dice.pick(List.of(1, 1, 2, 2, 2, 3, 3, 4));
      Sketch sketch = new Cutting(dice, source, source.nodes(), size).redex();
      List<Place> tops = sketch.regions().stream().flatMap(r -> r.children.stream()).toList();
      boolean tree = tops.size() == 1 && sketch.links().stream().noneMatch(Link::closed);
      boolean anyContent = tops.get(0).kind.atomic() || !tops.get(0).sites.isEmpty();
      if (reach == Reach.ANY || (tree && (reach == Reach.TREE || anyContent))) {
        return sketch;
      }
    }
  }

  private static List<Scope.Node> namesFor(Place node, Scope scope) {
    return scope.nodes().stream().filter(name -> name.control().equals(node.kind.name())).toList();
  }

  private static Sketch sketch(Bigraph state) {
    Sketch sketch = Sketch.withRegions(state.regions());
    List<Place> places = new ArrayList<>();
    for (int node = 0; node < state.nodes(); node++) {
      Family family = state.control(node).family();
      Place place = new Place(new Kind(family.name(), List.of(), family.arity(), family.atomic()));
      state.control(node).arguments().forEach(value -> place.arguments.add(value.toString()));
      for (int port = 0; port < family.arity(); port++) {
        int link = state.link(node, port);
        place.ports.add(new Link("l" + link, state.outerName(link) == null));
      }
      int parent = state.parent(node);
      (parent < 0 ? sketch.regions().get(~parent) : places.get(parent)).children.add(place);
      places.add(place);
    }
    return sketch;
  }

  /** A cutting that is given names and variables. */
  private final class Draft {
    private final Sketch sketch;
    private final Bigraph.Builder builder = Bigraph.builder();
    private final Map<Link, Integer> links = new HashMap<>();
    private final List<Pattern.Node> nodes = new ArrayList<>();
    private final Bigraph bigraph;
    private final double binding;
    private Scope scope;

    Draft(Sketch sketch, Scope scope, double binding) {
      this.sketch = sketch;
      this.scope = scope;
      this.binding = binding;
      List<Link> ports = sketch.ports();
      for (Link link : sketch.links()) {
        links.put(link, link.closed() ? builder.addEdge() : builder.addName(link.name()));
      }
      for (Place region : sketch.regions()) {
        int place = builder.addRegion();
        region.children.forEach(child -> add(child, place));
      }
      bigraph = builder.build();
      for (Place node : sketch.nodes()) {
        dress(node);
        boolean anyLinks =
            node.ports.stream()
                .allMatch(link -> !link.closed() && ports.indexOf(link) == ports.lastIndexOf(link));
        if (anyLinks && dice.chance(0.5)) {
          node.ports.clear();
        }
      }
    }

    Pattern pattern(String text) {
      return new Pattern(text, bigraph, nodes);
    }

    boolean isAnonymous() {
      return nodes.stream().allMatch(node -> node.name() == null);
    }

    /** Between bare controls, {@code ||} would be taken for a mistaken "or". */
    String text() {
      String text = Syntax.bigraph(sketch);
      return "(" + (sketch.regions().size() > 1 ? text + " || id(0)" : text) + ")";
    }

    String call(UnaryOperator<String> declare) {
      List<String> formals = new ArrayList<>();
      List<String> actuals = new ArrayList<>();
      for (Place node : sketch.nodes()) {
        for (int place = 0; place < node.arguments.size(); place++) {
          formals.add("a" + formals.size());
          actuals.add(node.arguments.set(place, "a" + actuals.size()));
        }
      }
      return Syntax.call(declare.apply(Syntax.call("", formals) + " = " + text()), actuals);
    }

    private void add(Place node, int parent) {
      Family family = requireNonNull(families.get(node.kind.name()));
      int[] ports = node.ports.stream().mapToInt(link -> requireNonNull(links.get(link))).toArray();
      Object[] arguments = node.arguments.stream().map(Long::valueOf).toArray();
      int place = builder.addNode(family.with(arguments), parent, ports);
      node.sites.forEach(site -> builder.addSite(place));
      node.children.forEach(child -> add(child, place));
    }

    private void dress(Place node) {
      List<Scope.Node> unused =
          (dice.chance(0.15) ? scope.nodes() : namesFor(node, scope))
              .stream()
                  .filter(old -> nodes.stream().noneMatch(other -> old.name().equals(other.name())))
                  .toList();
      String name = null;
      if (!unused.isEmpty() && dice.chance(0.75)) {
        name = dice.pick(unused).name();
      } else if (dice.chance(binding)) {
        name = scope.unusedName();
        scope = scope.withNode(node.kind.name());
      }
      if (name != null) {
        node.kind =
            new Kind(
                name + "@" + node.kind.name(), List.of(), node.kind.arity(), node.kind.atomic());
      }

      SortedMap<Integer, Term> arguments = new TreeMap<>();
      for (int place = 0; place < node.arguments.size(); place++) {
        if (dice.chance(0.75)) {
          arguments.put(place, argument(Long.parseLong(node.arguments.get(place))));
        }
        node.arguments.set(place, arguments.containsKey(place) ? "" + arguments.get(place) : "_");
      }
      if (arguments.isEmpty() && dice.chance(0.5)) {
        node.arguments.clear();
      }
      nodes.add(new Pattern.Node(name, arguments));
    }

    private Term argument(long value) {
      if (!scope.values().isEmpty() && dice.chance(0.5)) {
        Term old = new Term.Variable(dice.pick(scope.values()));
        Term one = dice.chance(0.7) ? Term.Constant.ONE : new Term.Real(1);
        return dice.chance(0.7) ? old : new Term.Arithmetic(old, dice.pick(List.of('+', '-')), one);
      } else if (dice.chance(1.6 * binding)) {
        Term fresh = new Term.Variable(scope.unusedName());
        scope = scope.withValue();
        return fresh;
      }
      return new Term.Constant(value);
    }
  }
}
