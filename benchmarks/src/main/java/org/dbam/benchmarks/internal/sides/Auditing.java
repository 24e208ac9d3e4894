package org.dbam.benchmarks.internal.sides;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.Finding;
import org.dbam.analysis.History;
import org.dbam.analysis.PropertyFile;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.core.Model;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.Machine;
import org.dbam.reaction.NotATraceException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.TraceWriter;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;

/** The seconds that it takes to read a trace from memory, fold it, and check a formula on it. */
public record Auditing(Workload workload, long steps, String formula) implements Fork.Portable {
  private static final long SEED = 1;

  @Override
  public Probe open(Effort effort) {
    ModelFile file = BigLanguage.read(workload.file());
    PropertyFile properties = Vigil.over(file, formula);
    byte[] trace = trace(file.model());
    return () -> {
      // Otherwise this history would pay for collecting the last one.
      System.gc();
      Stopwatch watch = new Stopwatch();
      History history = fold(file.model(), trace);
      List<Finding> findings = history.check(properties);
      double seconds = watch.seconds();
      Vigil.demandUnsettled(findings);
      return new Reading(seconds, Printer.format("the history has %,d steps", history.steps()));
    };
  }

  private byte[] trace(Model model) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      TraceWriter writer = new TraceWriter(bytes, new TraceHeader(SEED, 1, "subtree", Map.of()));
      try (Machine machine =
          Machine.builder(model).seed(SEED).onReaction(step -> write(step, writer)).start()) {
        machine.run(steps);
      }
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(Reaction reaction, TraceWriter writer) {
    try {
      writer.write(reaction);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static History fold(Model model, byte[] trace) {
    try {
      return History.fold(model, TraceReader.open("trace", new ByteArrayInputStream(trace)));
    } catch (IOException | NotATraceException | BadStepException e) {
      throw new MeasurementException("the trace is not a run of the model", e);
    }
  }
}
