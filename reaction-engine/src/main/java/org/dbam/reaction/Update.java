package org.dbam.reaction;

import java.util.List;

/**
 * A change from outside the model, for a {@linkplain Machine.Builder#fed fed} machine. Its edits
 * apply in order, each to what the last has left, and either all of them do or none does. With no
 * edit it is a heartbeat, which only tells the time.
 *
 * @param time the model time at which it happens
 */
public record Update(double time, List<Edit> edits) {
  /** Copies the list, and refuses a time that is negative or not finite. */
  public Update {
    if (!(Double.isFinite(time) && time >= 0)) {
      throw new IllegalArgumentException("an update cannot have the time " + time);
    }
    // A negative zero would be another time than zero to equals, and in a trace.
    time += 0.0;
    edits = List.copyOf(edits);
  }

  /** Returns the update with these edits. */
  public static Update at(double time, Edit... edits) {
    return new Update(time, List.of(edits));
  }
}
