package org.dbam.analysis.internal.logic;

import java.util.List;
import java.util.function.Function;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.ModelException;
import org.dbam.rules.internal.SourceError;

/**
 * The properties of one file, for one model.
 *
 * @param motifs the distinct patterns of the file, of which these properties may use just some
 * @param locator makes the exception for a fault at a position of the file
 */
public record Specification(
    Model model,
    List<Motif> motifs,
    List<Property> properties,
    Function<SourceError, ModelException> locator) {
  /** A formula without free variables, which is to be true at the start of a run. */
  public record Property(int position, String name, Formula formula) {}
}
