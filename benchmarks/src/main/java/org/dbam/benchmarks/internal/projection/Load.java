package org.dbam.benchmarks.internal.projection;

import java.util.Locale;
import org.dbam.benchmarks.Workloads;
import org.dbam.benchmarks.internal.measure.Printer;
import org.dbam.core.Model;
import org.dbam.rules.BigLanguage;

/** A model that grows with the members, so that each has as much to hold and to do. */
enum Load {
  /** Moves are local, and a member has two neighbours. */
  PATROL(2_000, 10_000),
  /** Any shop trades with any buyer, so the regions of a redex meet at the top. */
  MARKET(200, 200),

  /** Any two in one place meet, and that place has one owner. */
  VOTERS(400, 200),
  /** It is stochastic, and so runs in lockstep. */
  CROWD(100, 8);

  private final int size;
  private final int reactions;

  Load(int size, int reactions) {
    this.size = size;
    this.reactions = reactions;
  }

  Model model(int members) {
    String text =
        switch (this) {
          case PATROL -> Workloads.patrol(size * members);
          case MARKET -> Workloads.market(size * members);
          case VOTERS -> Workloads.voters(size * members);
          case CROWD -> Workloads.crowd(size * members);
        };
    return BigLanguage.parse(text).model();
  }

  long reactions(int members) {
    return (long) reactions * members;
  }

  /** Returns the word that selects it on the command line. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return Printer.format("%s %,d and %,d reactions for each member", word(), size, reactions);
  }
}
