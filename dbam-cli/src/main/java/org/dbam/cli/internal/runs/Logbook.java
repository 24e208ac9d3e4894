package org.dbam.cli.internal.runs;

import java.util.Optional;
import org.dbam.cli.internal.film.Event;
import org.dbam.cli.internal.film.Tape;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Summary;
import org.jspecify.annotations.Nullable;

/**
 * All that a page shows of one run besides its summary. Its size does not grow with the run's
 * length, and on one member keeping it does not change the run.
 */
public final class Logbook {
  /** The most nodes of a state whose reactions are recorded, or that is gathered to be drawn. */
  public static final int SMALL = 500;

  /** So many events are kept, since a violation may come after any number. */
  private static final int MOST_EVENTS = 20_000;

  private final Limits limits;
  private final boolean fed;
  private final boolean resumed;
  private final Diary diary;
  private final Optional<Tape> tape;
  private final Exchanges exchanges = new Exchanges();
  private @Nullable Glances glances;
  private Runnable whenFull = () -> {};
  private @Nullable Bigraph finalState;

  /**
   * Begins the book of a run.
   *
   * @param limits those of the steps that it will see
   * @param resumed whether the run has had steps before those, without which it cannot be replayed
   */
  public Logbook(Model model, Limits limits, boolean fed, boolean resumed) {
    this.limits = limits;
    this.fed = fed;
    this.resumed = resumed;
    diary = new Diary(model, fed || model.kind() == Model.Kind.SBRS);
    boolean filmed = !resumed && model.initial().nodes() <= SMALL;
    tape = filmed ? Optional.of(new Tape(MOST_EVENTS)) : Optional.empty();
  }

  /** Says whether it needs to {@linkplain #hear hear} reactions, which slows a machine. */
  public boolean listens() {
    return tape.isPresent();
  }

  public void hear(Reaction reaction) {
    keep(new Event.Fired(reaction));
  }

  public void hearUpdate(AppliedUpdate update) {
    keep(new Event.Fed(update));
    if (glances != null) {
      glances.countUpdate();
    }
  }

  /** Learns that the network is quiet after so many reactions. */
  public void progress(long reactions) {
    if (glances != null) {
      glances.progress(reactions);
    }
  }

  /**
   * Begins in a machine's settled state, and returns the way to take it further.
   *
   * @param whenFull is called once it needs to hear no more reactions
   */
  public Stepper follow(Machine machine, Stepper stepper, Runnable whenFull) {
    this.whenFull = whenFull;
    if (!fed) {
      return new Pauses(stepper, limits, diary::add, System::nanoTime);
    }
    diary.add(stepper.run(0, limits.until()));
    glances = new Glances(() -> diary.add(machine.summary()), System::nanoTime);
    return stepper;
  }

  /** Notes how the run has ended. */
  public void finish(Machine machine, Summary summary) {
    diary.add(summary);
    exchanges.add(machine.overlay());
    finalState = summary.nodes() <= SMALL ? machine.state() : null;
  }

  public boolean isResumed() {
    return resumed;
  }

  public Curves curves() {
    return diary.curves();
  }

  /** Returns the run's first events, unless it was resumed or began in a large state. */
  public Optional<Tape> tape() {
    return tape;
  }

  public Exchanges exchanges() {
    return exchanges;
  }

  /** Returns the state that the run has ended in, if that is small. */
  public Optional<Bigraph> finalState() {
    return Optional.ofNullable(finalState);
  }

  private void keep(Event event) {
    if (tape.isPresent() && !tape.get().isOverrun()) {
      tape.get().add(event);
      if (tape.get().isOverrun()) {
        whenFull.run();
      }
    }
  }
}
