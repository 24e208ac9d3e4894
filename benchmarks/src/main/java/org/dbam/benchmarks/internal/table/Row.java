package org.dbam.benchmarks.internal.table;

import java.util.Locale;

/** The claims that the table tests, in its order. */
enum Row {
  LIMIT("Near the limit"),
  SIMULATION("Ahead in simulation"),
  EXPLORATION("Ahead in exploration"),
  JOBS("Ahead for small jobs"),
  SIZE("Cost is flat in size"),
  PRODUCTS("No products"),
  MOVES("Moves are O(1)"),
  INSTANCES("Rule instances are indexed"),
  MEMBERS("Members add speed"),
  SPANNING("Spanning reactions are cheap"),
  TRAFFIC("Traffic follows the boundary"),
  THREADS("Exploration uses both cores"),
  LIVENESS("Liveness costs little more than exploring"),
  WATCHING("Watching is cheap"),
  FEED("An update costs what it touches"),
  TRACE("Checking a trace is linear"),
  MEMORY("Memory"),
  LOADING("Loading is linear"),
  STARTUP("Start-up");

  private final String title;

  Row(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Returns the word that selects it on the command line. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
