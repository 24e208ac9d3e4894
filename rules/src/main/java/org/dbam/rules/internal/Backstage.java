package org.dbam.rules.internal;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dbam.rules.ModelException;
import org.dbam.rules.ModelFile;
import org.dbam.rules.internal.eval.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Lets the reader of property files, in another module, use what the public classes hide. */
public final class Backstage {
  private static volatile @Nullable Backstage instance;

  private final Function<ModelFile, Vocabulary> vocabularies;
  private final BiFunction<Source, SourceError, ModelException> locator;

  private Backstage(
      Function<ModelFile, Vocabulary> vocabularies,
      BiFunction<Source, SourceError, ModelException> locator) {
    this.vocabularies = vocabularies;
    this.locator = locator;
  }

  /** Is called once, as {@link ModelFile} is initialised. */
  public static void open(
      Function<ModelFile, Vocabulary> vocabularies,
      BiFunction<Source, SourceError, ModelException> locator) {
    instance = new Backstage(vocabularies, locator);
  }

  /** Returns the names that a model declares. */
  public static Vocabulary vocabulary(ModelFile file) {
    return instance().vocabularies.apply(file);
  }

  /** Returns the exception that shows where in a text an error is. */
  public static ModelException locate(Source source, SourceError error) {
    return instance().locator.apply(source, error);
  }

  private static Backstage instance() {
    try {
      MethodHandles.lookup().ensureInitialized(ModelFile.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("ModelFile is public", e);
    }
    return requireNonNull(instance);
  }
}
