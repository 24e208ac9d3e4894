package org.dbam.benchmarks.internal.sides;

import org.dbam.analysis.Checker;
import org.dbam.analysis.Conclusion;
import org.dbam.analysis.PropertyFile;
import org.dbam.analysis.Verdict;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.rules.BigLanguage;

/** The seconds that it takes to show that a formula holds on every run, on all cores. */
public record Checking(Workload workload, String formula) implements Fork.Portable {
  @Override
  public Probe open(Effort effort) {
    PropertyFile properties =
        PropertyFile.parse("property p = " + formula + ";", BigLanguage.read(workload.file()));
    return () -> {
      Stopwatch watch = new Stopwatch();
      Checker.Result result = Checker.of(properties).check();
      double seconds = watch.seconds();
      Conclusion conclusion = result.of("p");
      // A search that ends at a violation has not done the work.
      if (conclusion.verdict() != Verdict.HOLDS) {
        throw new MeasurementException("the property does not hold: " + conclusion.reason());
      }
      return new Reading(seconds, Printer.format("the check came to %,d states", result.states()));
    };
  }
}
