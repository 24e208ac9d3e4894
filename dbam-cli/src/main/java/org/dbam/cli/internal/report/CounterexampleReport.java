package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Page.number;

import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.Counterexample;
import org.dbam.analysis.Finding;
import org.dbam.core.Value;

/** A counterexample, told by the rule of each step. Its instantaneous reactions are left out. */
record CounterexampleReport(Counterexample run) {
  /** Of a longer list of rules, the middle is left out. */
  private static final int MOST_RULES = 40;

  private static final int WIDTH = 72;
  private static final int LABEL_WIDTH = 8;

  List<String> lines() {
    List<String> rules = rules();
    List<String> blamed = new ArrayList<>();
    run.nodes().forEach(node -> blamed.add(spell(node)));
    run.values().forEach((name, value) -> blamed.add(name + " = " + value));
    List<String> lines = new ArrayList<>();
    wrap("steps", shorten(rules.subList(0, stem())), lines);
    wrap("loop", shorten(rules.subList(stem(), rules.size())), lines);
    wrap("with", shorten(blamed), lines);
    return lines;
  }

  JsonObject json() {
    JsonObject json = new JsonObject().put("steps", rules());
    if (run.loop().isPresent()) {
      json.put("loop", stem());
    }
    JsonObject values = new JsonObject();
    run.values().forEach((name, value) -> values.put(name, plain(value)));
    return json.put("deadlock", run.deadlock())
        .put("nodes", run.nodes().stream().map(CounterexampleReport::json).toList())
        .put("values", values);
  }

  private static JsonObject json(Finding.Culprit node) {
    JsonObject json = new JsonObject();
    String name = node.name();
    if (name != null) {
      json.put("name", name);
    }
    return json.put("control", node.control()).put("identity", node.identity());
  }

  private List<String> rules() {
    return run.steps().stream().map(step -> run.reactions().get(step).rule().toString()).toList();
  }

  /** Returns the number of steps before the loop, which for a path is all. */
  private int stem() {
    return run.loop().isPresent() ? run.steps().indexOf(run.loop().getAsInt()) : run.steps().size();
  }

  private static Object plain(Value value) {
    if (value instanceof Value.Int whole) {
      return whole.value();
    }
    return value instanceof Value.Real real ? real.value() : ((Value.Text) value).value();
  }

  private static String spell(Finding.Culprit node) {
    return (node.name() == null ? "" : node.name() + "@") + node.control() + " #" + node.identity();
  }

  private static List<String> shorten(List<String> items) {
    if (items.size() <= MOST_RULES) {
      return items;
    }
    List<String> ends = new ArrayList<>(items.subList(0, MOST_RULES / 2));
    ends.add("(" + number(items.size() - MOST_RULES) + " more)");
    ends.addAll(items.subList(items.size() - MOST_RULES / 2, items.size()));
    return ends;
  }

  private static void wrap(String label, List<String> items, List<String> lines) {
    StringBuilder line = new StringBuilder(label + " ".repeat(LABEL_WIDTH - label.length()));
    for (String item : items) {
      if (line.length() > LABEL_WIDTH && line.length() + item.length() > WIDTH) {
        lines.add(line + ",");
        line = new StringBuilder(" ".repeat(LABEL_WIDTH));
      }
      line.append(line.length() > LABEL_WIDTH ? ", " : "").append(item);
    }
    if (!items.isEmpty()) {
      lines.add(line.toString());
    }
  }
}
