package org.dbam.analysis.internal.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.internal.match.Specimen;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.core.Model;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Guests;

/** The rules of a model, with their priorities, for one thread. */
public final class Rulebook {
  /** The guests of each class, from the highest priority down. An instantaneous class has none. */
  private final List<List<Matcher>> classes = new ArrayList<>();

  private final Settler settler;

  /**
   * Compiles what is needed to start with, and leaves the rest until it is.
   *
   * @param source has the state whose matches are listed
   * @param checkpoint is run now and then in long work, and may end it by throwing
   */
  public Rulebook(Model model, Specimen source, Runnable checkpoint) {
    Toolkit toolkit = new Toolkit(source.slate().labels(), source.census(), checkpoint);
    List<Guest> guests = Guests.of(model, toolkit.labels());
    settler = new Settler(model, guests, toolkit);
    for (int priority = 0; priority < model.classes().size(); priority++) {
      classes.add(new ArrayList<>());
    }
    for (Guest guest : guests) {
      if (!model.classes().get(guest.priority()).instantaneous()) {
        classes.get(guest.priority()).add(new Matcher(guest, source, toolkit));
      }
    }
  }

  /** Hands over the matches of the first ordinary class that has any in the source. */
  public void list(Matcher.Receiver receiver) {
    for (List<Matcher> matchers : classes) {
      boolean any = false;
      for (Matcher matcher : matchers) {
        any |= matcher.list(receiver);
      }
      if (any) {
        return;
      }
    }
  }

  /** Says whether settling would leave a state as it is. */
  public boolean isSettled(Slate slate) {
    return settler.isSettled(slate);
  }

  /**
   * Settles a state other than the initial one.
   *
   * @throws org.dbam.reaction.EndlessSettlingException if that does not seem to end
   */
  public void settle(Slate slate) {
    settler.settle(slate, null);
  }

  /** Settles a state in the same way, and tells of each match just before it is rewritten. */
  public void settle(Slate slate, Matcher.Receiver listener) {
    settler.settle(slate, listener);
  }
}
