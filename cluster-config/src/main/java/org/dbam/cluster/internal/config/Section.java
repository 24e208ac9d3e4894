package org.dbam.cluster.internal.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dbam.core.internal.Suggestions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Settings by key. Every key is a known one, and occurs once. */
final class Section {
  private final Setting whole;
  private final Map<String, Setting> settings = new HashMap<>();

  Section(Setting whole, MappingNode mapping, List<String> keys) {
    this.whole = whole;
    for (NodeTuple entry : mapping.getValue()) {
      Setting key = new Setting("a key", entry.getKeyNode());
      String name = key.text();
      if (!keys.contains(name)) {
        String suggestion = Suggestions.didYouMean(name, keys);
        throw key.error(
            "%s has no key %s%s"
                .formatted(
                    whole.name(),
                    name,
                    suggestion.isEmpty() ? "; there are " + String.join(", ", keys) : suggestion));
      }
      if (settings.put(name, new Setting(name, entry.getValueNode())) != null) {
        throw key.error(name + " is given twice");
      }
    }
  }

  /** Returns a setting that may be left out. */
  Optional<Setting> optional(String key) {
    return Optional.ofNullable(settings.get(key));
  }

  /** Returns a setting that must be there. */
  Setting required(String key) {
    return optional(key).orElseThrow(() -> whole.error(whole.name() + " needs the key " + key));
  }
}
