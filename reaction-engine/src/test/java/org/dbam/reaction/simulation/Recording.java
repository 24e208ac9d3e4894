package org.dbam.reaction.simulation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.oracle.State;
import org.dbam.oracle.Steps;
import org.dbam.oracle.Timeline;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceWriter;
import org.dbam.reaction.internal.exact.Replayer;

/** Listens to a run, and keeps it both as a trace and as the states that the oracle reads. */
public final class Recording {
  private final Model model;
  private final boolean fed;
  private final Replayer replayer;
  private final List<Object> lines = new ArrayList<>();
  private final List<State> earlier = new ArrayList<>();
  private final List<Double> times = new ArrayList<>(List.of(0.0));
  private double stoppedAt = Double.NaN;

  public Recording(Model model, boolean fed) {
    this.model = model;
    this.fed = fed;
    replayer = new Replayer(model);
  }

  /** Adds a reaction, which must be legal. */
  public void add(Reaction reaction) {
    if (!isInstantaneous(reaction)) {
      beginStep(reaction.time());
    }
    try {
      replayer.apply(reaction);
    } catch (IllegalReactionException e) {
      throw new AssertionError("a reaction does not replay: " + reaction, e);
    }
    lines.add(reaction);
  }

  void add(AppliedUpdate update) {
    beginStep(update.update().time());
    try {
      replayer.applyUpdate(update);
    } catch (IllegalReactionException e) {
      throw new AssertionError("an update does not replay: " + update, e);
    }
    lines.add(update);
  }

  /** Notes that the run has come to a time with no further step. */
  void stopAt(double time) {
    stoppedAt = time;
  }

  int size() {
    return replayer.store().roster().size();
  }

  List<NodeImage> nodes() {
    return replayer.nodes();
  }

  /** Returns the run so far, which must have settled. */
  public Timeline timeline() {
    List<State> states = new ArrayList<>(earlier);
    State last = present();
    states.add(last);
    double horizon =
        Double.isNaN(stoppedAt)
            ? times.get(earlier.size())
            : fed ? stoppedAt : stoppedAt + Timeline.MOMENT;
    Timeline timeline =
        fed || model.kind() == Model.Kind.SBRS
            ? Timeline.ending(states, times, horizon)
            : Timeline.counted(states);
    return fed || !new Steps(model).enabled(last.bigraph()).isEmpty()
        ? timeline
        : timeline.deadlocked();
  }

  /** Returns the run so far as JSON Lines. */
  public byte[] trace() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TraceHeader header = new TraceHeader(0, 1, "subtree", Map.of());
    TraceWriter writer = fed ? TraceWriter.fed(out, header) : new TraceWriter(out, header);
    for (Object line : lines) {
      if (line instanceof Reaction reaction) {
        writer.write(reaction);
      } else {
        writer.writeUpdate((AppliedUpdate) line);
      }
    }
    if (!Double.isNaN(stoppedAt)) {
      writer.finishAt(stoppedAt);
    }
    writer.flush();
    return out.toByteArray();
  }

  private void beginStep(double time) {
    earlier.add(present());
    times.add(time);
    stoppedAt = Double.NaN;
  }

  private State present() {
    Snapshot snapshot = new Snapshot(model.initial(), replayer.nodes());
    return new State(snapshot.state(), snapshot.nodes().stream().map(NodeImage::identity).toList());
  }

  private boolean isInstantaneous(Reaction reaction) {
    return model.classes().stream()
        .filter(PriorityClass::instantaneous)
        .flatMap(rules -> rules.rules().stream())
        .anyMatch(rule -> rule.name().equals(reaction.rule().name()));
  }
}
