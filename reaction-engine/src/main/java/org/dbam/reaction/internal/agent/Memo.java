package org.dbam.reaction.internal.agent;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dbam.core.Value;

/** The memory of one agent, as it travels. */
public record Memo(long agent, List<Entry> entries) {
  /** One thing that it remembers. */
  public record Entry(String key, Value value) {}

  /** A key that has been set to null has been forgotten. */
  static Memo of(Mind mind) {
    return new Memo(
        mind.identity(),
        mind.memory().entrySet().stream()
            .filter(entry -> entry.getValue() != null)
            .map(entry -> new Entry(entry.getKey(), entry.getValue()))
            .toList());
  }

  public Map<String, Value> toMap() {
    Map<String, Value> memory = new TreeMap<>();
    entries.forEach(entry -> memory.put(entry.key(), entry.value()));
    return memory;
  }
}
