package org.dbam.cluster.internal.config;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.dbam.rules.internal.TextFiles;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;

/** Reads YAML as a tree of text with positions. No tag in it can cause an object to be made. */
final class YamlFiles {
  private YamlFiles() {}

  /** Returns the one document of a file. */
  static Setting read(Path file) {
    Node document = compose(contents(file));
    if (document == null) {
      throw new ConfigError(null, "this file is empty, and it needs a name and members");
    }
    return new Setting("a cluster file", document);
  }

  private static Node compose(String text) {
    try {
      return new Yaml().compose(new StringReader(text));
    } catch (MarkedYAMLException e) {
      String context = e.getContext() == null ? "" : e.getContext() + ", ";
      String hint =
          text.matches("(?s).*[^\"']\\[[0-9a-fA-F]*:[0-9a-fA-F:]*]:.*")
              ? "; an IPv6 address needs quotes, as in \"[::1]:47500\""
              : "";
      throw new ConfigError(
          e.getProblemMark(), "this is not YAML: " + context + e.getProblem() + hint);
    } catch (YAMLException e) {
      throw new ConfigError(null, "this is not YAML: " + e.getMessage());
    }
  }

  private static String contents(Path file) {
    if (Files.isDirectory(file)) {
      throw new ConfigError(null, "this is a directory, not a cluster file");
    }
    try {
      return TextFiles.read(file);
    } catch (NoSuchFileException e) {
      throw new ConfigError(null, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new ConfigError(null, "there is no permission to read this file");
    } catch (IOException e) {
      throw new ConfigError(null, "this file cannot be read: " + e.getMessage());
    }
  }
}
