package org.dbam.benchmarks.internal.sides;

import java.util.List;
import org.dbam.analysis.Finding;
import org.dbam.analysis.PropertyFile;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.rules.ModelFile;

/** One property that has to be followed through a whole run, since a settled one costs nothing. */
final class Vigil {
  private Vigil() {}

  static PropertyFile over(ModelFile model, String formula) {
    return PropertyFile.parse("property p = " + formula + ";", model);
  }

  /** Refuses a reading during which the property may have ceased to be followed. */
  static void demandUnsettled(List<Finding> findings) {
    Finding finding = findings.get(0);
    if (finding.settled()) {
      throw new MeasurementException("the property was settled early: " + finding.reason());
    }
  }
}
