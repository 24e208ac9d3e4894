package org.dbam.analysis;

import java.util.List;
import org.dbam.analysis.internal.logic.Specification;

/** The properties that a file states of one model. It is immutable. */
public final class PropertyFile {
  private final Specification specification;

  PropertyFile(Specification specification) {
    this.specification = specification;
  }

  /** Returns the names of the properties, in the order of the text. */
  public List<String> names() {
    return specification.properties().stream().map(Specification.Property::name).toList();
  }

  Specification specification() {
    return specification;
  }
}
