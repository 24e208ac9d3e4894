package org.dbam.analysis;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.parse.PropertyReader;
import org.dbam.core.Model;
import org.dbam.core.internal.Suggestions;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;
import org.dbam.rules.Warning;
import org.dbam.rules.internal.Backstage;
import org.dbam.rules.internal.Source;
import org.dbam.rules.internal.eval.Vocabulary;

/**
 * The properties that a file states of one model, in the language of {@code docs/properties.md}.
 *
 * <pre>{@code
 * ModelFile model = BigLanguage.read(Path.of("ward.big"));
 * PropertyFile properties = PropertyFile.parse("property safe = always not collision;", model);
 * }</pre>
 *
 * <p>It is immutable, and any number of threads may read files against one model. Whatever is wrong
 * with the input, the result is a {@link ModelException} that says where and why. Reading takes
 * time in proportion to the text with its queries expanded, and to the predicates of the model.
 */
public final class PropertyFile {
  private static final String UNNAMED = "<text>";

  private final Specification specification;
  private final List<Warning> warnings;

  private PropertyFile(PropertyReader.Result result) {
    this(result.specification(), result.warnings());
  }

  private PropertyFile(Specification specification, List<Warning> warnings) {
    this.specification = specification;
    this.warnings = warnings;
  }

  /** Reads a file, which may use the controls, constants, bigraphs and predicates of a model. */
  public static PropertyFile read(Path file, ModelFile model) {
    return new PropertyFile(PropertyReader.read(file, Backstage.vocabulary(model)));
  }

  /** Reads a file, which may use the controls and predicates of a model that has no text. */
  public static PropertyFile read(Path file, Model model) {
    return new PropertyFile(PropertyReader.read(file, Vocabulary.of(model)));
  }

  /** Reads text as {@link #read(Path, ModelFile)} does. Messages call it {@code <text>}. */
  public static PropertyFile parse(String text, ModelFile model) {
    return parse(UNNAMED, text, model);
  }

  /** Reads text as {@link #read(Path, Model)} does. Messages call it {@code <text>}. */
  public static PropertyFile parse(String text, Model model) {
    return new PropertyFile(PropertyReader.read(new Source(UNNAMED, text), Vocabulary.of(model)));
  }

  /** Reads text as {@link #read(Path, ModelFile)} does, with a name for it in messages. */
  public static PropertyFile parse(String sourceName, String text, ModelFile model) {
    return new PropertyFile(
        PropertyReader.read(new Source(sourceName, text), Backstage.vocabulary(model)));
  }

  /** Returns the names of the properties, in the order of the text. */
  public List<String> names() {
    return specification.properties().stream().map(Specification.Property::name).toList();
  }

  /** Returns what in the text may not mean what its author meant, in the order of the text. */
  public List<Warning> warnings() {
    return warnings;
  }

  /**
   * Returns the file with just some of its properties, still in the order of the text. The others
   * cost a check nothing.
   *
   * @throws IllegalArgumentException if no name is given, or one is not that of a property
   */
  public PropertyFile only(String... names) {
    Set<String> wanted = new LinkedHashSet<>(List.of(names));
    if (wanted.isEmpty()) {
      throw new IllegalArgumentException("no property is named");
    }
    Set<String> known = new LinkedHashSet<>(names());
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "there is no property " + name + Suggestions.didYouMean(name, known));
      }
    }
    List<Specification.Property> kept =
        specification.properties().stream().filter(it -> wanted.contains(it.name())).toList();
    return new PropertyFile(
        new Specification(
            specification.model(), specification.motifs(), kept, specification.locator()),
        warnings);
  }

  Specification specification() {
    return specification;
  }
}
