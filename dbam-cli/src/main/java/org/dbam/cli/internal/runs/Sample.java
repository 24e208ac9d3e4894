package org.dbam.cli.internal.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Predicate;
import org.dbam.reaction.Summary;

/**
 * What is counted in one state: the nodes of each control and of each family, and the labels that
 * hold.
 */
record Sample(Map<Control, Long> controls, Map<Family, Long> families, List<String> labels) {
  /** A chart sums the controls of a family that has more. */
  static final int MOST_APART = 12;

  static Sample of(Summary summary) {
    Map<Family, Long> families = new HashMap<>();
    summary
        .controls()
        .forEach((control, nodes) -> families.merge(control.family(), nodes, Long::sum));
    return new Sample(
        summary.controls(),
        families,
        summary.predicates().stream().map(Predicate::label).distinct().toList());
  }

  /** Returns it without the controls that a chart would sum, of which there may be millions. */
  Sample abridged() {
    Map<Family, Integer> variety = new HashMap<>();
    controls.keySet().forEach(control -> variety.merge(control.family(), 1, Integer::sum));
    Map<Control, Long> kept = new HashMap<>();
    controls.forEach(
        (control, nodes) -> {
          if (variety.getOrDefault(control.family(), 0) <= MOST_APART) {
            kept.put(control, nodes);
          }
        });
    return new Sample(kept, families, labels);
  }
}
