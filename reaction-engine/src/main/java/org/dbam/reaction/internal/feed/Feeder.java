package org.dbam.reaction.internal.feed;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.dbam.core.Model;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Handle;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Summary.Stop;
import org.dbam.reaction.Update;
import org.dbam.reaction.internal.run.Audience;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Supervisor;

/**
 * Fits updates in between the reactions of a run. In an {@code sbrs} the rules run until the time
 * of each. In any other kind they react in a <em>burst</em>, at the start and after each update.
 */
public final class Feeder {
  /** The most steps in a burst, unless another number is chosen. */
  public static final long USUAL_BURST = 1000;

  private static final long NO_LIMIT = Long.MAX_VALUE;

  private final Supervisor supervisor;
  private final Reception reception;
  private final Audience audience;
  private final boolean timed;
  private final long burst;

  /** The step with which the burst ends. */
  private long burstEnd;

  private boolean bursting = true;

  /** Feeds a run that has not begun, with bursts of at most so many steps. */
  public Feeder(Model model, Supervisor supervisor, long burst, Audience audience) {
    this.supervisor = supervisor;
    this.audience = audience;
    reception = new Reception(model);
    timed = model.kind() == Model.Kind.SBRS;
    this.burst = timed ? 0 : burst;
    burstEnd = this.burst;
  }

  /** Applies an update, with the reactions before and after it, and returns its new nodes. */
  public List<Long> apply(Update update) throws RefusedUpdateException {
    if (finishBurst(NO_LIMIT).isEmpty()) {
      Request request = admit(update);
      if (approach(request.time(), NO_LIMIT).isEmpty()) {
        List<Long> nodes = commit(request);
        finishBurst(NO_LIMIT);
        return nodes;
      }
    }
    throw new CancellationException("the machine was stopped before it could apply the update");
  }

  /**
   * Applies the updates of a feed, up to so many more steps and up to a time. An update that the
   * run does not come to stays in the feed.
   */
  public Stop follow(FeedCursor feed, long steps, double until) throws IOException {
    long last = after(steps);
    Optional<Stop> stop = finishBurst(last);
    while (stop.isEmpty()) {
      stop = takeNext(feed, last, until).or(() -> finishBurst(last));
    }
    return stop.get();
  }

  /** Like the methods below, returns why the run ends there, if it does. */
  private Optional<Stop> takeNext(FeedCursor feed, long last, double until) throws IOException {
    Optional<Update> next = feed.peek(supervisor::isStopped);
    if (next.isEmpty() || supervisor.isStopped()) {
      return Optional.of(supervisor.isStopped() ? Stop.INTERRUPTED : Stop.FEED);
    }
    if (next.get().time() > until) {
      Optional<Stop> early = approach(until, last);
      if (early.isEmpty()) {
        supervisor.idleUntil(until);
      }
      return Optional.of(early.orElse(Stop.TIME));
    }

    try {
      Request request = admit(next.get());
      Optional<Stop> early = approach(request.time(), last);
      if (early.isEmpty()) {
        commit(request);
        feed.accept();
      }
      return early;
    } catch (RefusedUpdateException e) {
      feed.refuse(e);
      return Optional.empty();
    }
  }

  private Optional<Stop> finishBurst(long last) {
    if (!bursting) {
      return endAt(last, false);
    }
    Optional<Stop> stop = react(Math.min(burstEnd, last), Double.POSITIVE_INFINITY, last);
    bursting = stop.isPresent();
    return stop;
  }

  private Optional<Stop> approach(double time, long last) {
    return timed ? react(last, time, last) : Optional.empty();
  }

  private Optional<Stop> react(long upTo, double until, long last) {
    Stop stop =
        supervisor.run(
            Math.max(0, upTo - steps()), until, audience.onReaction(), audience.onProgress());
    return endAt(last, stop == Stop.INTERRUPTED);
  }

  private Optional<Stop> endAt(long last, boolean interrupted) {
    if (interrupted || supervisor.isStopped()) {
      return Optional.of(Stop.INTERRUPTED);
    }
    return steps() >= last ? Optional.of(Stop.STEPS) : Optional.empty();
  }

  private Request admit(Update update) throws RefusedUpdateException {
    double now = supervisor.read(Run::time);
    Request request = reception.admit(update, now);
    if (timed && request.time() > now) {
      checkPresence(request);
    }
    return request;
  }

  /** Time that has passed cannot be taken back, so it does not pass for a node that is gone. */
  private void checkPresence(Request request) throws RefusedUpdateException {
    LongSet present = living(request.identities());
    for (Request.Mention mention : request.mentions()) {
      if (mention.needed() && !present.contains(mention.identity())) {
        throw new RefusedUpdateException(
            mention.edit(),
            mention.handle() instanceof Handle.Id
                ? Wording.noNode(mention.handle())
                : "nothing has the identity " + mention.identity());
      }
    }
  }

  private List<Long> commit(Request request) throws RefusedUpdateException {
    Effect effect =
        supervisor.update(
            request,
            applied -> acknowledge(request, applied),
            audience.onReaction(),
            audience.onProgress());
    if (effect instanceof Effect.Refused refused) {
      throw new RefusedUpdateException(refused.edit(), refused.reason());
    }
    reception.prune(this::living);
    return List.copyOf(((Effect.Applied) effect).nodes());
  }

  private void acknowledge(Request request, Effect.Applied applied) {
    reception.remember(request, applied);
    burstEnd = after(burst);
    bursting = true;
    Update made = new Update(request.time(), applied.edits());
    audience.onUpdate().accept(new AppliedUpdate(made, applied.created()));
  }

  private LongSet living(long[] identities) {
    return supervisor.read(run -> run.present(identities));
  }

  private long steps() {
    return supervisor.read(Run::steps);
  }

  /** Returns the number of the step that is so many further on. */
  private long after(long more) {
    long steps = steps();
    return steps + Math.min(more, NO_LIMIT - steps);
  }
}
