package org.dbam.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.rules.internal.Source;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.TextFiles;
import org.dbam.rules.internal.eval.Loader;
import org.dbam.rules.internal.eval.Overrides;
import org.dbam.rules.internal.print.ModelPrinter;

/**
 * The {@code .big} language of BigraphER, which {@code docs/language.md} describes.
 *
 * <pre>{@code
 * Model model = BigLanguage.read(Path.of("warehouse.big")).model();
 * }</pre>
 *
 * <p>Reading takes time and memory in proportion to the text and to the bigraphs and instances that
 * it stands for, at any depth of nesting. Whatever is wrong with the input, the result is a {@link
 * ModelException} that says where and why. Text that stands for too much is refused by limits,
 * which system properties can raise; the refusal names the property. All methods are thread-safe.
 */
public final class BigLanguage {
  private BigLanguage() {}

  /** Reads a model from a file in UTF-8, UTF-16 or Windows-1252, with any line ends. */
  public static ModelFile read(Path file) {
    return read(file, Map.of());
  }

  /**
   * Reads a model from a file, with some constants set from outside.
   *
   * @param constants values that override the constants and parameter sets of those names, declared
   *     or not; a name that the model never mentions is an error
   */
  public static ModelFile read(Path file, Map<String, Value> constants) {
    return parse(file.toString(), contents(file), constants);
  }

  /** Reads a model from text, which messages call {@code <text>}. */
  public static ModelFile parse(String text) {
    return parse("<text>", text, Map.of());
  }

  /** Reads a model from text, with constants as in {@link #read(Path, Map)}. */
  public static ModelFile parse(String sourceName, String text, Map<String, Value> constants) {
    Source source = new Source(sourceName, text);
    try {
      return new ModelFile(
          source,
          Loader.load(source.text(), constants, error -> ModelException.locate(source, error)));
    } catch (SourceError error) {
      throw ModelException.locate(source, error);
    }
  }

  /**
   * Reads constants as a command line gives them, such as {@code n=5,rate=0.1,mode="fast"}. A word
   * without quotes is a string too, since shells remove them.
   */
  public static Map<String, Value> parseConstants(String assignments) {
    Source source = new Source("-c", assignments);
    try {
      return Overrides.parse(source.text());
    } catch (SourceError error) {
      throw ModelException.locate(source, error);
    }
  }

  /**
   * Writes a model from its values alone, with a declaration for each instance of a family. The
   * text reads back as an equal model, except that nodes are renumbered to follow their parents.
   *
   * @throws IllegalArgumentException if the language cannot spell a name or a string of the model,
   *     or if one name stands for different rules or predicates
   */
  public static void print(Model model, Appendable out) throws IOException {
    ModelPrinter.print(model, out);
  }

  /**
   * Writes one bigraph as the declaration {@code big name = ...;}.
   *
   * @throws IllegalArgumentException if the language cannot spell a name or a string
   */
  public static void print(String name, Bigraph bigraph, Appendable out) throws IOException {
    ModelPrinter.print(name, bigraph, out);
  }

  private static String contents(Path file) {
    try {
      return TextFiles.contents(file, "model");
    } catch (SourceError error) {
      throw new ModelException(file.toString(), error.reason());
    }
  }
}
