package org.dbam.reaction.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;

/** Makes up edits for a state. Most fit it, and some do not, in each way that there is. */
final class RandomFeed {
  private static final List<String> IDS = List.of("a", "b", "c", "d", "e", "f");

  private final SplittableRandom random;
  private final Bigraph initial;

  /** The controls of the initial state, whose arguments the rules can cope with. */
  private final List<Control> controls;

  private List<Long> nodes;

  RandomFeed(Model model, SplittableRandom random) {
    this.random = random;
    initial = model.initial();
    controls = IntStream.range(0, initial.nodes()).mapToObj(initial::control).distinct().toList();
  }

  /** Returns the edits of one update, given a way to get copies of the state. */
  List<Edit> edits(Supplier<Mirror> state) {
    nodes = List.copyOf(state.get().nodes.keySet());
    int wanted = random.nextBoolean() ? 1 : random.nextInt(8);
    List<Edit> edits = new ArrayList<>();
    while (edits.size() < wanted) {
      edits.add(edit());
      if (state.get().apply(edits) == edits.size() - 1 && random.nextInt(12) > 0) {
        edits.remove(edits.size() - 1);
      }
    }
    return edits;
  }

  private Edit edit() {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> create();
      case 3 -> new Edit.Delete(node());
      case 4, 5, 6 -> new Edit.Move(node(), place());
      case 7, 8 -> set();
      case 9, 10 -> new Edit.Link(node(), random.nextInt(2), link());
      default -> new Edit.Unlink(node(), random.nextInt(2));
    };
  }

  private Edit create() {
    Control control = pick(controls);
    int ports = random.nextInt(3) > 0 ? control.family().arity() : random.nextInt(2);
    return new Edit.Create(
        random.nextInt(4) == 0 ? null : pick(IDS),
        control,
        place(),
        Stream.generate(this::link).limit(ports).toList());
  }

  private Edit set() {
    List<Value> values =
        controls.stream()
            .flatMap(control -> control.arguments().stream())
            // An int would be converted where a float is due, which is not the mirror's concern.
            .filter(value -> value instanceof Value.Text || !hasFloats() || !isInt(value))
            .toList();
    return new Edit.SetArgument(
        node(), random.nextInt(2), values.isEmpty() ? new Value.Text("x") : pick(values));
  }

  private boolean hasFloats() {
    return controls.stream()
        .flatMap(control -> control.arguments().stream())
        .anyMatch(Value.Real.class::isInstance);
  }

  private static boolean isInt(Value value) {
    return value instanceof Value.Int;
  }

  private Handle.OfNode node() {
    if (random.nextInt(3) == 0 || nodes.isEmpty()) {
      return new Handle.Id(pick(IDS));
    }
    return new Handle.Identity(
        random.nextInt(20) == 0 ? random.nextInt(initial.nodes()) : pick(nodes));
  }

  private Handle.OfPlace place() {
    return random.nextInt(4) == 0
        ? new Handle.Region(random.nextInt(initial.regions() + 1))
        : node();
  }

  private Handle.OfLink link() {
    return switch (random.nextInt(5)) {
      case 0 -> new Handle.NewEdge();
      case 1 ->
          new Handle.Name(
              pick(Stream.concat(initial.outerNames().keySet().stream(), Stream.of("?")).toList()));
      default -> new Handle.Port(node(), random.nextInt(2));
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
