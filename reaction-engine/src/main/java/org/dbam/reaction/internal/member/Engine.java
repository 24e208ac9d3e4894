package org.dbam.reaction.internal.member;

import java.util.function.LongPredicate;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Witnesses;
import org.dbam.embedding.internal.graph.AtomGraph;
import org.dbam.partitioning.Transport;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.reaction.internal.commit.Clock;
import org.dbam.reaction.internal.commit.Locks;
import org.dbam.reaction.internal.edit.Owners;
import org.dbam.reaction.internal.edit.Planner;

/** The state of one member that both of its roles work on. */
final class Engine {
  final Program program;
  final Part part;
  final AtomGraph graph;
  final Surveyor surveyor;
  final Planner planner;
  final Locks locks;
  final Clock clock = new Clock();
  final Mint mint;
  final Dice dice;
  final Journal journal;
  final Witnesses witnesses;
  private final LongPredicate held;
  private long stateSince;

  Engine(Setup setup, Transport transport) {
    int members = transport.members();
    program = new Program(setup.model());
    part = new Part(new Store(program.labels(), setup.tuning().crowd()), transport);
    graph = new AtomGraph(part, program.forest(it.unimi.dsi.fastutil.ints.IntSet.of()));
    surveyor = new Surveyor(part);
    planner = new Planner(new Owners(setup.strategy(), setup.model().signature(), members));
    locks = new Locks(part.store());
    held = locks::isHeld;
    mint = new Mint(members);
    witnesses = program.conditions().witnesses();
    dice = Dice.stream(setup.seed(), transport.self());
    journal = new Journal(program.guests().size());
  }

  /** Clears up after writes or messages, so that the next draw sees the state as it is. */
  void settle() {
    part.sweep(held, clock.now());
    graph.onUpdate();
  }

  /** Learns from the client that no reaction so far is after a time, and whether any is new. */
  void catchUp(long time) {
    clock.advanceTo(time);
    if (time != stateSince) {
      stateSince = time;
      witnesses.forget();
    }
  }
}
