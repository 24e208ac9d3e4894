package org.dbam.cli.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.dbam.cli.internal.film.Event;
import org.dbam.cli.internal.film.Film;
import org.dbam.cli.internal.film.Reel;
import org.dbam.cli.internal.film.Still;
import org.dbam.cli.internal.film.Tape;
import org.dbam.cli.internal.picture.layout.SeatingPlan;
import org.dbam.cli.internal.report.Prose;
import org.dbam.core.Model;

/** Makes players of films, each of which takes no more than its share of a gallery. */
final class Projector {
  /** The most events in one player. */
  static final int LONGEST = 100;

  /** A run that has made so many nodes is no longer one of a small state. */
  private static final int MOST_CREATED = 1_500;

  private final Gallery gallery;
  private final Frames frames;

  /** The room that must be left when a player is done. */
  private final long reserve;

  /**
   * How a run that violates a property ends.
   *
   * @param loop the number of the events before those that repeat for ever, if any do
   * @param blamed the identities of the nodes that are to blame in the last state
   */
  record Ending(OptionalInt loop, boolean deadlock, Set<Long> blamed) {}

  /** Prepares for one of so many players that are still to be made. */
  Projector(Gallery gallery, int players) {
    this.gallery = gallery;
    frames = new Frames(gallery, new SeatingPlan());
    reserve = gallery.room() - gallery.room() / players;
  }

  /** Returns a player of the start of a run, and what there is to say of it. */
  List<Block> opening(Model model, Tape tape) {
    Reel reel = new Reel(model, 1);
    List<Block.Frame> shown = new ArrayList<>();
    shown.add(frames.of(reel.cut().end(), Set.of(), "Start", "The initial state"));
    long created = 0;
    for (Event event : tape.events()) {
      created += event.created().size();
      if (shown.size() > LONGEST || created > MOST_CREATED || !hasRoom()) {
        break;
      }
      reel.add(event);
      Block.Frame frame = frames.of(reel.cut().shots().get(0), false);
      if (!isDrawn(frame)) {
        break;
      }
      shown.add(frame);
    }
    Block player = new Block.Player("The run", shown, 0, null);
    int events = shown.size() - 1;
    if (events == tape.events().size() && !tape.isOverrun()) {
      return List.of(player);
    }
    String note = "The player has the first %s, and leaves out the rest to keep the page small.";
    return List.of(player, new Block.Note(note.formatted(Prose.count(events, "change"))));
  }

  /** Returns a player of as much of a film's end as there is room for, and what is to be said. */
  List<Block> ending(String title, Film film, Ending ending) {
    Deque<Block.Frame> shown = new ArrayDeque<>();
    if (ending.loop().isEmpty()) {
      shown.add(lastFrame(film.end(), ending));
    }
    long loop = ending.loop().isPresent() ? ending.loop().getAsInt() : Long.MAX_VALUE;
    long omitted = film.events();
    for (int at = film.shots().size() - 1; at >= 0 && (shown.isEmpty() || hasRoom()); at--) {
      Block.Frame frame = frames.of(film.shots().get(at), omitted > loop);
      if (isDrawn(frame)) {
        shown.addFirst(frame);
        omitted--;
      }
    }
    if (shown.isEmpty()) {
      shown.add(
          frames.of(film.end(), Set.of(), "The loop", "The state in which it begins and ends"));
    }
    List<Block> blocks = new ArrayList<>();
    Integer again = ending.loop().isPresent() && loop >= omitted ? (int) (loop - omitted) : null;
    blocks.add(new Block.Player(title, List.copyOf(shown), shown.size() - 1, again));
    if (omitted > 0) {
      String note = "The player has the end of the run, and leaves out the %s before that%s.";
      String start = loop < omitted ? ", among which the loop begins" : "";
      blocks.add(new Block.Note(note.formatted(Prose.count(omitted, "change"), start)));
    }
    return blocks;
  }

  private Block.Frame lastFrame(Still end, Ending ending) {
    String title = ending.deadlock() ? "Deadlock: no rule can fire" : "The property is violated";
    boolean present = end.identities().stream().anyMatch(ending.blamed()::contains);
    String caption = present ? "The last state, with what is to blame" : "The last state";
    return frames.of(end, ending.blamed(), title, caption);
  }

  private static boolean isDrawn(Block.Frame frame) {
    return !frame.views().contains(Gallery.NO_ROOM);
  }

  private boolean hasRoom() {
    return gallery.room() > reserve;
  }
}
