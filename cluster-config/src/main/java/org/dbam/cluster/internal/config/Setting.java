package org.dbam.cluster.internal.config;

import java.util.List;
import java.util.Locale;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** One value of a cluster file. Asking for it as what it is not causes a {@link ConfigError}. */
final class Setting {
  private final String name;
  private final Node node;

  Setting(String name, Node node) {
    this.name = name;
    this.node = node;
  }

  /** Returns an error that points here. */
  ConfigError error(String cause) {
    return new ConfigError(node.getStartMark(), cause);
  }

  /** Returns the settings inside this one, which may have only the given keys. */
  Section section(List<String> keys) {
    if (node instanceof MappingNode mapping) {
      return new Section(this, mapping, keys);
    }
    throw mustBe("made of keys and values, such as " + keys.get(0) + ": ...");
  }

  /** Returns a name that is safe in a path, a URL and a JMX name. */
  String word() {
    String text = text();
    if (!text.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,62}")) {
      throw mustBe("at most 63 letters, digits, '.', '_' or '-', starting with a letter or digit");
    }
    return text;
  }

  /** Returns a whole number that is not negative. */
  int count() {
    String text = text();
    if (!text.matches("[0-9]{1,9}")) {
      throw mustBe("a whole number from 0 up");
    }
    return Integer.parseInt(text);
  }

  /** Returns true or false. */
  boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw mustBe("true or false");
    };
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw mustBe("a single value");
    }
    if (scalar.getValue().isEmpty() || scalar.getTag().equals(Tag.NULL)) {
      throw error(name + " has no value");
    }
    return scalar.getValue();
  }

  List<Setting> items(String itemName) {
    if (node instanceof SequenceNode list && !list.getValue().isEmpty()) {
      return list.getValue().stream().map(item -> new Setting(itemName, item)).toList();
    }
    throw mustBe("a list in brackets that is not empty");
  }

  String name() {
    return name;
  }

  ConfigError mustBe(String expectation) {
    return error(name + " must be " + expectation);
  }
}
