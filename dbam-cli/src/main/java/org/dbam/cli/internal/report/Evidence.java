package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.dbam.analysis.Finding.Culprit;
import org.dbam.analysis.History.Lifetime;
import org.dbam.core.Value;

/**
 * The nodes and the values that are to blame for a violation, however it was found.
 *
 * @param lifetimes those that are known, by identity
 */
record Evidence(
    List<Culprit> nodes, Map<String, Value> values, LongFunction<Optional<Lifetime>> lifetimes) {
  /** Only a recorded run knows when its nodes came and went. */
  static final LongFunction<Optional<Lifetime>> NO_LIFETIMES = identity -> Optional.empty();

  List<String> items() {
    List<String> items = new ArrayList<>();
    nodes.forEach(node -> items.add(spell(node)));
    values.forEach((name, value) -> items.add(name + " = " + value));
    return items;
  }

  JsonObject addTo(JsonObject json) {
    JsonObject plainValues = new JsonObject();
    values.forEach((name, value) -> plainValues.put(name, plain(value)));
    return json.put("nodes", nodes.stream().map(this::json).toList()).put("values", plainValues);
  }

  private String spell(Culprit node) {
    String name = node.name() == null ? "" : node.name() + "@";
    String life = lifetimes.apply(node.identity()).map(Evidence::spell).orElse("");
    return name + node.control() + " #" + node.identity() + life;
  }

  private static String spell(Lifetime life) {
    String end = Double.isFinite(life.deleted()) ? " to " + decimal(life.deleted()) : "";
    return " (from " + decimal(life.created()) + end + ")";
  }

  private JsonObject json(Culprit node) {
    JsonObject json = new JsonObject();
    Optional.ofNullable(node.name()).ifPresent(name -> json.put("name", name));
    json.put("control", node.control()).put("identity", node.identity());
    Optional<Lifetime> life = lifetimes.apply(node.identity());
    life.ifPresent(known -> json.put("created", known.created()));
    life.map(Lifetime::deleted).filter(Double::isFinite).ifPresent(end -> json.put("deleted", end));
    return json;
  }

  private static Object plain(Value value) {
    if (value instanceof Value.Int whole) {
      return whole.value();
    }
    return value instanceof Value.Real real ? real.value() : ((Value.Text) value).value();
  }
}
