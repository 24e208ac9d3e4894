package org.dbam.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;

/** All the options of {@code sim}, and which of them do not go together. */
final class SimOptions {
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin MachineOptions machine = new MachineOptions();
  @Mixin ChoiceOptions choices = new ChoiceOptions();
  @Mixin PolicyOptions policies = new PolicyOptions();
  @Mixin LimitOptions limits = new LimitOptions();
  @Mixin RunsOptions runs = new RunsOptions();
  @Mixin RecordOptions records = new RecordOptions();
  @Mixin CsvOptions csv = new CsvOptions();
  @Mixin ReportOption report = new ReportOption();
  @Mixin FeedOptions feed = new FeedOptions();
  @Mixin WatchOptions watch = new WatchOptions();
  @Mixin CheckpointOptions checkpoints = new CheckpointOptions();

  void refuseClashes() {
    feed.refuse(Stream.concat(checkpoints.given().stream(), wholeRunOptions().stream()).toList());
    watch.refuse(checkpoints.resumes());
    runs.refuseIfSeveral(records.given());
    checkpoints.refuse(wholeRunOptions());
  }

  /**
   * Returns those of the given options whose results neither a checkpoint nor a feed allows for.
   */
  private List<String> wholeRunOptions() {
    List<String> names = new ArrayList<>(records.exportsGiven());
    if (runs.averages()) {
      names.add("--runs");
    }
    if (csv.isGiven()) {
      names.add("--csv");
    }
    return names;
  }
}
