package org.dbam.analysis;

import java.nio.file.Path;
import java.util.List;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.parse.PropertyReader;
import org.dbam.core.Model;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;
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
 * with the input, the result is a {@link ModelException} that says where and why.
 */
public final class PropertyFile {
  private static final String UNNAMED = "<text>";

  private final Specification specification;

  PropertyFile(Specification specification) {
    this.specification = specification;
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

  Specification specification() {
    return specification;
  }
}
