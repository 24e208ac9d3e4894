package org.dbam.reaction;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalDouble;
import org.dbam.core.Model;
import org.dbam.reaction.internal.trace.EditReader;
import org.dbam.reaction.internal.trace.HeaderLine;
import org.dbam.reaction.internal.trace.Lines;
import org.dbam.reaction.internal.trace.MalformedLine;
import org.dbam.reaction.internal.trace.RuleIndex;
import org.dbam.reaction.internal.trace.StepLine;

/**
 * Reads what a {@link TraceWriter} wrote, holding one line at a time. The header comes first and on
 * its own, since its constants are needed to read the model.
 *
 * <pre>{@code
 * TraceReader trace = TraceReader.open("run.jsonl", in);
 * Model model = BigLanguage.read(file, trace.header().constants()).model();
 * Replay replay = new Replay(model);
 * long steps = trace.play(model, replay::apply, replay::applyUpdate);
 * }</pre>
 *
 * <p>A byte-order mark, CRLF, blank lines and unknown fields are accepted. The stream is the
 * caller's to close.
 */
public final class TraceReader {
  /** Takes the reactions of a trace, in order. */
  @FunctionalInterface
  public interface Listener {
    /** Takes the next reaction, or refuses it and so ends the reading. */
    void accept(Reaction reaction) throws IllegalReactionException;
  }

  /** Takes the updates of a trace, in order with its reactions. */
  @FunctionalInterface
  public interface UpdateListener {
    /** Takes the next update, or refuses it and so ends the reading. */
    void accept(AppliedUpdate update) throws IllegalReactionException;
  }

  /**
   * How much of a run a trace has told, counted as a {@link Summary} does.
   *
   * @param reactions those of ordinary classes
   * @param time that of the last step in an {@code sbrs} or a fed run, and otherwise NaN
   */
  public record Extent(long reactions, long instantaneous, double time) {}

  /** Enough for any header, so that a large file of another kind is refused without reading it. */
  private static final int LONGEST_HEADER = 1 << 20;

  /** A step lists every node that it copied, so only the size of an array limits it. */
  private static final int LONGEST_STEP = 1 << 30;

  private final String source;
  private final Lines lines;
  private final HeaderLine first;
  private Extent extent = new Extent(0, 0, Double.NaN);
  private long updates;
  private double until;

  private TraceReader(String source, Lines lines, HeaderLine first) {
    this.source = source;
    this.lines = lines;
    this.first = first;
    until = first.until();
  }

  /**
   * Reads the header.
   *
   * @param source what messages call the trace
   */
  public static TraceReader open(String source, InputStream in)
      throws IOException, NotATraceException {
    Lines lines = new Lines(in);
    try {
      if (!lines.advance(LONGEST_HEADER)) {
        throw new NotATraceException(source + ":1:1: this is not a trace: it is empty");
      }
      return new TraceReader(source, lines, HeaderLine.read(lines));
    } catch (MalformedLine e) {
      String place = source + ":" + lines.number() + ":" + lines.column(e.offset());
      throw new NotATraceException(
          place + ": " + e.getMessage() + "\n" + lines.excerpt(e.offset()));
    }
  }

  /** Returns how the run was set up. */
  public TraceHeader header() {
    return first.header();
  }

  /** Says whether the run had a feed, so that each step has a time and some may be updates. */
  public boolean isFed() {
    return first.fed();
  }

  /** Returns the part of the trace that a listener has accepted. */
  public Extent extent() {
    return extent;
  }

  /** Returns how many updates a listener has accepted. */
  public long updates() {
    return updates;
  }

  /**
   * Returns the model time at which the run was stopped, up to which its last state lasted, if the
   * last line that was read gives one.
   */
  public OptionalDouble until() {
    return Double.isNaN(until) ? OptionalDouble.empty() : OptionalDouble.of(until);
  }

  /**
   * Reads the steps to the end, finds the rule of each in a model, and hands it to a listener.
   *
   * @return the number of steps, instantaneous ones included
   * @throws BadStepException at the first step that cannot be read, or that the listener refuses,
   *     or that is an update, without which the later reactions would make no sense
   */
  public long play(Model model, Listener listener) throws IOException, BadStepException {
    return play(
        model,
        listener,
        update -> {
          throw new IllegalReactionException(
              "it is an update from a feed, and this program takes only reactions");
        });
  }

  /** As {@link #play(Model, Listener)}, with a listener for updates, which count as steps. */
  public long play(Model model, Listener listener, UpdateListener onUpdate)
      throws IOException, BadStepException {
    RuleIndex rules = new RuleIndex(model);
    EditReader editReader = isFed() ? new EditReader(model.signature()) : null;
    boolean rated = model.kind() == Model.Kind.SBRS;
    extent = new Extent(0, 0, rated || isFed() ? 0 : Double.NaN);
    long done = 0;
    try {
      while (lines.advance(LONGEST_STEP)) {
        StepLine step = lines.parse(fields -> StepLine.read(fields, editReader));
        checkSequence(step.number(), done + 1);
        checkTime(step);
        if (step.body() instanceof StepLine.Firing firing) {
          RuleIndex.Listing listing = rules.find(firing.rule(), firing.arguments());
          take(step.reaction(firing, listing.rule()), listing.instantaneous(), rated, listener);
        } else if (step.body() instanceof StepLine.Edits edits) {
          onUpdate.accept(step.update(edits));
          extent = new Extent(extent.reactions(), extent.instantaneous(), step.time());
          updates++;
        }
        until = step.until();
        done++;
      }
      return done;
    } catch (MalformedLine | IllegalReactionException e) {
      throw new BadStepException(source, lines.number(), done + 1, String.valueOf(e.getMessage()));
    }
  }

  private void take(Reaction reaction, boolean instantaneous, boolean rated, Listener listener)
      throws IllegalReactionException {
    double time = reaction.time();
    if ((instantaneous || !rated) && time > extent.time()) {
      throw new IllegalReactionException(
          (instantaneous ? "it is instantaneous" : "it has no rate")
              + ", and its time goes on from "
              + extent.time()
              + " to "
              + time);
    }
    listener.accept(reaction);
    extent =
        instantaneous
            ? new Extent(extent.reactions(), extent.instantaneous() + 1, time)
            : new Extent(extent.reactions() + 1, extent.instantaneous(), time);
  }

  private void checkTime(StepLine step) throws IllegalReactionException {
    double time = step.time();
    double last = extent.time();
    if (Double.isNaN(time) != Double.isNaN(last)) {
      throw new IllegalReactionException(
          Double.isNaN(time)
              ? "the field \"time\" is missing, which each step of %s has"
                  .formatted(isFed() ? "a fed run" : "an sbrs")
              : "it has a time, and the model is not an sbrs");
    }
    if (time < last) {
      throw new IllegalReactionException("its time goes back from " + last + " to " + time);
    }
    if (step.until() < time) {
      throw new IllegalReactionException(
          "its time is " + time + ", and it says that the run stopped at " + step.until());
    }
  }

  private static void checkSequence(long number, long due) throws IllegalReactionException {
    if (number != due) {
      String fault = number > due ? "missing or out of order" : "repeated or out of order";
      throw new IllegalReactionException(
          "the line is numbered " + number + ", so a step is " + fault);
    }
  }
}
