package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dbam.cli.internal.files.TraceRecorder;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.runs.Chain;
import org.dbam.cli.internal.runs.Stepper;
import org.dbam.core.Model;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Checkpoint;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;
import org.dbam.rules.ModelFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The files that describe a single run. */
final class RecordOptions {
  /** Those files, open. If none was asked for, this has no state and serves any number of runs. */
  static final class Records {
    private final Optional<TraceRecorder> trace;
    private final FinalStateOption.Saver saver;
    private final Exports exports;
    private final Optional<Chain> chain;

    private Records(
        Model model, Optional<TraceRecorder> trace, FinalStateOption.Saver saver, Exports exports) {
      this.trace = trace;
      this.saver = saver;
      this.exports = exports;
      chain = exports.isEmpty() ? Optional.empty() : Optional.of(new Chain(model));
    }

    /** Says whether they need to {@linkplain #hear hear} reactions, which slows a machine. */
    boolean listen() {
      return trace.isPresent() || chain.isPresent();
    }

    void hear(Reaction reaction) {
      trace.ifPresent(recorder -> recorder.accept(reaction));
      chain.ifPresent(states -> states.accept(reaction));
    }

    void hearUpdate(AppliedUpdate update) {
      trace.ifPresent(recorder -> recorder.acceptUpdate(update));
    }

    /** Says whether there is a trace, and its last step came before a model time. */
    boolean traceEndsBefore(double time) {
      return trace.filter(recorder -> recorder.time() < time).isPresent();
    }

    /** Lets whoever reads the trace as it is written see all that has happened. */
    void flush() {
      trace.ifPresent(TraceRecorder::flush);
    }

    /** Returns the way to run a machine so that nothing is missed. */
    Stepper follow(Machine machine) {
      return chain.map(states -> states.follow(machine)).orElse(machine::run);
    }

    /** Ends the files, given the model time at which the run was stopped, if it was. */
    void finish(Machine machine, OptionalDouble until) {
      trace.ifPresent(recorder -> until.ifPresentOrElse(recorder::finishAt, recorder::flush));
      saver.save(machine::state);
      chain.ifPresent(run -> exports.write(run.finish()));
    }
  }

  @Spec private CommandSpec own = CommandSpec.create();
  @Mixin private FinalStateOption finalState = new FinalStateOption();
  @Mixin private ExportOptions exportOptions = new ExportOptions();

  @Option(names = "--trace", paramLabel = "FILE", description = "Record the run as JSON Lines.")
  private @Nullable Path tracePath;

  /** Returns those of these options that are on the command line. */
  List<OptionSpec> given() {
    return own.options().stream().filter(o -> !o.originalStringValues().isEmpty()).toList();
  }

  /** Returns the names of those that make a chain of states. */
  List<String> exportsGiven() {
    return given().stream()
        .map(OptionSpec::longestName)
        .filter(name -> !name.equals("--trace") && !name.equals("--final"))
        .toList();
  }

  boolean hasTrace() {
    return tracePath != null;
  }

  Records open(
      Context context,
      ModelFile file,
      TraceHeader header,
      boolean fed,
      Optional<Checkpoint> resumed) {
    if (hasTrace() && resumed.filter(checkpoint -> !checkpoint.hasTrace()).isPresent()) {
      throw Failure.badInput(
          "--trace",
          "the run that is resumed began without --trace, so its trace would have a gap");
    }
    return new Records(
        file.model(),
        context
            .outputs()
            .open("--trace", tracePath)
            .map(out -> new TraceRecorder(out, header, fed, resumed)),
        finalState.open(context, file),
        exportOptions.open(context, file.model()));
  }
}
