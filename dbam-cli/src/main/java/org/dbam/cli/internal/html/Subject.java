package org.dbam.cli.internal.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dbam.cli.internal.report.Prose;
import org.dbam.core.Model;
import org.dbam.core.Value;

/**
 * What a page is about.
 *
 * @param command the name of the command that writes it
 * @param source the file of the model
 * @param constants those that were set from outside that file
 * @param inputs the other files that the command has read, by what each is
 */
public record Subject(
    String command,
    Path source,
    Model model,
    Map<String, Value> constants,
    Map<String, Path> inputs) {
  String name() {
    return nameOf(source);
  }

  List<Block.Fact> facts() {
    List<Block.Fact> facts = new ArrayList<>();
    facts.add(new Block.Fact("model", model.kind().keyword()));
    if (!constants.isEmpty()) {
      List<String> assignments = new ArrayList<>();
      new TreeMap<>(constants).forEach((name, value) -> assignments.add(name + " = " + value));
      facts.add(new Block.Fact("constants", Prose.list(assignments)));
    }
    new TreeMap<>(inputs).forEach((what, file) -> facts.add(new Block.Fact(what, nameOf(file))));
    return facts;
  }

  /** A page is made to be passed on, so it does not say where its author keeps files. */
  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
