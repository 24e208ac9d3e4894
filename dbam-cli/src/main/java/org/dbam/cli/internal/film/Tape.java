package org.dbam.cli.internal.film;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The first events of a run. It is full once it has so many, or they have made many nodes. */
public final class Tape implements Footage {
  private static final long MOST_CREATED = 200_000;

  private final int capacity;
  private final List<Event> events = new ArrayList<>();
  private long created;
  private boolean overrun;

  public Tape(int capacity) {
    this.capacity = capacity;
  }

  /** Keeps the next event if there is room. */
  public void add(Event event) {
    created += event.created().size();
    overrun |= events.size() == capacity || created > MOST_CREATED;
    if (!overrun) {
      events.add(event);
    }
  }

  /** Says whether it has had to leave an event out, as it will all later ones. */
  public boolean isOverrun() {
    return overrun;
  }

  public List<Event> events() {
    return Collections.unmodifiableList(events);
  }

  @Override
  public boolean play(Consumer<Event> viewer) {
    events.forEach(viewer);
    return !overrun;
  }
}
