package org.dbam.cluster.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;

/**
 * The bigraphs of a model, by number. Each shape and each control is held once, so one more
 * instance of a rule costs a few bytes a node.
 */
record Album(List<Shape> shapes, List<Label> labels, List<Picture> pictures) {
  /** A control, with its family as an index into the signature. */
  record Label(int family, List<Value> arguments) {}

  /** A bigraph: the number of its shape, and that of each node's label. */
  record Picture(int shape, List<Integer> labels) {}

  /** Returns the bigraphs. Those of one shape share their structure in memory too. */
  List<Bigraph> bigraphs(List<Family> signature) {
    List<Control> controls =
        labels.stream()
            .map(label -> new Control(signature.get(label.family()), label.arguments()))
            .toList();
    Map<Integer, Bigraph> firstOfShape = new HashMap<>();
    List<Bigraph> bigraphs = new ArrayList<>();
    for (Picture picture : pictures) {
      IntFunction<Control> control = node -> controls.get(picture.labels().get(node));
      Bigraph first =
          firstOfShape.computeIfAbsent(picture.shape(), shape -> shapes.get(shape).build(control));
      bigraphs.add(first.withControls(control));
    }
    return bigraphs;
  }

  /** Numbers bigraphs as they are added. */
  static final class Builder {
    private final Map<Family, Integer> families = new HashMap<>();
    private final Map<Shape, Integer> shapes = new LinkedHashMap<>();
    private final Map<Label, Integer> labels = new LinkedHashMap<>();
    private final List<Picture> pictures = new ArrayList<>();

    Builder(List<Family> signature) {
      signature.forEach(family -> number(families, family));
    }

    int add(Bigraph bigraph) {
      List<Integer> nodes = new ArrayList<>(bigraph.nodes());
      for (int node = 0; node < bigraph.nodes(); node++) {
        Control control = bigraph.control(node);
        int family = requireNonNull(families.get(control.family()));
        nodes.add(number(labels, new Label(family, control.arguments())));
      }
      pictures.add(new Picture(number(shapes, Shape.of(bigraph)), nodes));
      return pictures.size() - 1;
    }

    Album build() {
      return new Album(
          List.copyOf(shapes.keySet()), List.copyOf(labels.keySet()), List.copyOf(pictures));
    }

    private static <T> int number(Map<T, Integer> numbers, T value) {
      return numbers.computeIfAbsent(value, unused -> numbers.size());
    }
  }
}
