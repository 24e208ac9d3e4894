package org.dbam.analysis.internal.logic;

import org.dbam.rules.ModelException;
import org.dbam.rules.internal.SourceError;

/**
 * A failure of a property's arithmetic, which leaves that property unknown.
 *
 * @param when the point of the run, as a phrase: "at step 3"
 */
public record Fault(SourceError error, String when) {
  /** Returns the reason for the verdict. */
  public String reason() {
    return "a fault " + when + ": " + error.reason();
  }

  /** Returns the exception that shows where in the file it is. */
  public ModelException located(Specification specification, String property) {
    String cause = error.reason() + ", in " + property + " " + when;
    return specification.locator().apply(new SourceError(error.position(), cause));
  }
}
