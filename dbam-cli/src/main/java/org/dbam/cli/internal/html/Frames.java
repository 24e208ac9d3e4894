package org.dbam.cli.internal.html;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.dbam.cli.internal.film.Event;
import org.dbam.cli.internal.film.Film;
import org.dbam.cli.internal.film.Still;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.layout.SeatingPlan;
import org.dbam.cli.internal.report.Prose;
import org.dbam.reaction.Edit;

/** Draws and words the frames of one player. */
record Frames(Gallery gallery, SeatingPlan plan) {
  /** Shows one state, with some nodes highlighted. */
  Block.Frame of(Still still, Set<Long> highlighted, String title, String caption) {
    return new Block.Frame(title, "", false, List.of(draw(caption, still, highlighted)));
  }

  /** Shows what an event found, and beside that what it kept and made. */
  Block.Frame of(Film.Shot shot, boolean inLoop) {
    Event event = shot.event();
    Set<Long> left = new HashSet<>(event.touched());
    left.addAll(event.created());
    String found = event instanceof Event.Fired ? "matched" : "edited";
    return new Block.Frame(
        "Step " + Prose.number(shot.step()) + ": " + cause(event),
        detail(shot),
        inLoop,
        List.of(
            draw("Before, with what is " + found, shot.before(), event.touched()),
            draw("After, with what is kept or made", shot.after(), left)));
  }

  private Block draw(String caption, Still still, Set<Long> highlighted) {
    Marks marks = Marks.highlighting(node -> highlighted.contains(still.identities().get(node)));
    return gallery.draw(caption, still.state(), marks, plan.of(still.identities()::get));
  }

  private static String cause(Event event) {
    return event instanceof Event.Fired fired ? Phrases.name(fired.reaction().rule()) : "an update";
  }

  private static String detail(Film.Shot shot) {
    StringJoiner detail = new StringJoiner(" · ");
    if (!Double.isNaN(shot.event().time())) {
      detail.add("time " + Prose.decimal(shot.event().time()));
    }
    if (shot.instantaneous()) {
      detail.add("instantaneous");
    }
    if (shot.event() instanceof Event.Fed fed) {
      List<Edit> edits = fed.applied().update().edits();
      detail.add(edits.isEmpty() ? "a heartbeat" : Prose.count(edits.size(), "edit"));
    }
    return detail.toString();
  }
}
