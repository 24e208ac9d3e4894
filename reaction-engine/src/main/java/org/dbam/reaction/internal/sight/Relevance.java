package org.dbam.reaction.internal.sight;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.reaction.internal.edit.EditScript;
import org.dbam.reaction.internal.member.Program;

/**
 * Tells which rules can bring a goal nearer: those that change a family which the goal needs, or
 * which such a rule needs. It overlooks a rule that only clears a place or a link, so a search that
 * finds nothing among these has to try the others too.
 */
final class Relevance {
  private final Labels labels;
  private final List<Footprint> footprints;

  private record Footprint(BitSet needs, BitSet changes) {}

  Relevance(Program program) {
    labels = program.labels();
    footprints = program.guests().stream().map(this::footprint).toList();
  }

  /** Returns the indices of the relevant guests. */
  BitSet guestsFor(Bigraph goal) {
    BitSet needed = families(goal);
    BitSet guests = new BitSet();
    for (int known = -1; known < guests.cardinality(); ) {
      known = guests.cardinality();
      for (int guest = 0; guest < footprints.size(); guest++) {
        if (footprints.get(guest).changes().intersects(needed)) {
          guests.set(guest);
          needed.or(footprints.get(guest).needs());
        }
      }
    }
    return guests;
  }

  private Footprint footprint(Guest guest) {
    Rule typical = guest.instances().get(0).get(0).rule();
    BitSet needs = families(typical.redex());
    // Another instance may change the arguments that this one happens to keep.
    BitSet changes = new BitSet();
    needs.stream().filter(f -> labels.signature().get(f).parameters() > 0).forEach(changes::set);
    EditScript.familiesChangedBy(typical, labels).forEach(changes::set);
    if (new EditScript(typical, labels).disturbsParameters()) {
      changes.set(0, labels.signature().size());
    }
    typical.conditions().forEach(condition -> needs.or(families(condition.pattern())));
    return new Footprint(needs, changes);
  }

  private BitSet families(Bigraph pattern) {
    BitSet families = new BitSet();
    IntStream.range(0, pattern.nodes())
        .forEach(node -> families.set(labels.of(pattern.control(node).family())));
    return families;
  }
}
