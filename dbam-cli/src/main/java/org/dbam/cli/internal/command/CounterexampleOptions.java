package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dbam.analysis.Conclusion;
import org.dbam.analysis.Counterexample;
import org.dbam.cli.internal.files.Folder;
import org.dbam.cli.internal.files.Output;
import org.dbam.cli.internal.files.TraceRecorder;
import org.dbam.core.Value;
import org.dbam.reaction.TraceHeader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files to which {@code check} writes its counterexamples, as traces. */
final class CounterexampleOptions {
  /** Those that were asked for, open and waiting for their content. */
  record Traces(TraceHeader header, Optional<Output> first, Optional<Folder> all) {
    void write(List<Conclusion> conclusions) {
      conclusions.stream()
          .map(Conclusion::counterexample)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresentOrElse(
              run -> first.ifPresent(file -> write(run, file)),
              () -> first.ifPresent(Output::withdraw));
      for (Conclusion conclusion : conclusions) {
        Counterexample run = conclusion.counterexample();
        if (run != null && all.isPresent()) {
          all.get().fill(conclusion.property() + ".jsonl", file -> write(run, file));
        }
      }
    }

    private void write(Counterexample run, Output file) {
      TraceRecorder recorder = new TraceRecorder(file, header, false, Optional.empty());
      run.reactions().forEach(recorder);
      recorder.flush();
    }
  }

  @Option(
      names = "--counterexample",
      paramLabel = "FILE",
      description = "Write a trace of the first property that is violated, if one is.")
  private @Nullable Path file;

  @Option(
      names = "--counterexamples",
      paramLabel = "DIR",
      description = "Write a trace of each property that is violated, as DIR/NAME.jsonl.")
  private @Nullable Path directory;

  /** Opens the files, so that a bad path is found before the work begins. */
  Traces open(Context context, Map<String, Value> constants) {
    return new Traces(
        new TraceHeader(0, 1, "subtree", constants),
        context.outputs().open("--counterexample", file),
        Optional.ofNullable(directory)
            .map(path -> context.outputs().folder("--counterexamples", path)));
  }
}
