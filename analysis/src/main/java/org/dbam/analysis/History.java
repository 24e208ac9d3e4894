package org.dbam.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dbam.analysis.internal.history.Chronicle;
import org.dbam.analysis.internal.history.Fold;
import org.dbam.analysis.internal.history.Sweep;
import org.dbam.analysis.internal.monitor.Tribunal;
import org.dbam.core.Model;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.internal.exact.Replayer;
import org.dbam.reaction.internal.watch.LoneSentry;
import org.dbam.reaction.internal.watch.Narrator;

/**
 * A recorded run as one graph, in which every node and link has its times of creation and deletion
 * (Giese et al., "Metric temporal graph logic over typed attributed graphs").
 *
 * <pre>{@code
 * History history = History.fold(model, TraceReader.open("run.jsonl", in));
 * List<Finding> findings = history.check(PropertyFile.read(path, modelFile));
 * }</pre>
 *
 * <p>It is immutable, and takes about 20 bytes for each change of a node. Folding and checking take
 * time in proportion to the initial state and to what the steps touch.
 */
public final class History {
  private final Model model;
  private final Chronicle chronicle;
  private final boolean fed;
  private final OptionalDouble until;
  private final boolean deadlock;

  /**
   * When a node or a link existed.
   *
   * @param created the time of the first state with it
   * @param deleted the time of the first state without it, or infinity
   */
  public record Lifetime(double created, double deleted) {}

  private History(Model model, Chronicle chronicle, TraceReader trace, Replayer end) {
    this.model = model;
    this.chronicle = chronicle;
    fed = trace.isFed();
    until = end.isSettled() ? trace.until() : OptionalDouble.empty();
    deadlock = !fed && end.isDeadlocked();
  }

  /**
   * Reads the rest of a trace, and checks each step as a {@link org.dbam.reaction.Replay} does. If
   * the trace ends before a state has settled, that state is left out.
   *
   * @throws BadStepException at the first step that cannot be read, or that the model does not
   *     allow
   */
  public static History fold(Model model, TraceReader trace) throws IOException, BadStepException {
    Replayer replayer = new Replayer(model);
    Fold fold = new Fold(replayer.store());
    boolean clocked = trace.isFed() || model.kind() == Model.Kind.SBRS;
    Runnable afterStep =
        () -> {
          if (replayer.isSettled()) {
            fold.endState(clocked ? replayer.time() : fold.chronicle().states());
          }
        };
    afterStep.run();
    trace.play(
        model,
        reaction -> {
          replayer.apply(reaction);
          afterStep.run();
        },
        update -> {
          replayer.applyUpdate(update);
          afterStep.run();
        });
    return new History(model, fold.chronicle(), trace, replayer);
  }

  /** Returns the number of reactions and updates, without instantaneous reactions. */
  public long steps() {
    return Math.max(0, chronicle.states() - 1);
  }

  /** Returns when an identity existed, if it did, in time linear in all that the run has had. */
  public Optional<Lifetime> lifetime(long identity) {
    return chronicle.lifetime(identity);
  }

  /**
   * Decides some properties, with the findings that a {@link Monitor} of the run would have made.
   * Where several matches are to blame for a violation, it may name others.
   *
   * @throws IllegalArgumentException if they are of another model
   */
  public List<Finding> check(PropertyFile properties) {
    Tribunal tribunal = new Tribunal(properties.specification());
    tribunal.checkModel(model);
    if (chronicle.states() == 0) {
      return tribunal.findings();
    }
    Narrator narrator = new Narrator(tribunal, fed);
    Sweep sweep = new Sweep(chronicle);
    LoneSentry sentry = new LoneSentry(sweep.store(), tribunal.motifs());
    do {
      int state = sweep.state();
      sentry.relay(changes -> narrator.state(state, chronicle.time(state), changes));
    } while (sweep.advance());
    until.ifPresent(narrator::stoppedAt);
    tribunal.rested(deadlock);
    return tribunal.findings();
  }
}
