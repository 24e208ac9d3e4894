package org.dbam.cli.internal.runs;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.Family;

/** The samples that several runs gave at one moment, added up. */
final class Samples {
  private final Tally<Control> controls = new Tally<>();
  private final Tally<Family> families = new Tally<>();
  private final Tally<String> labels = new Tally<>();
  private long runs;

  void add(Sample sample) {
    runs++;
    sample.controls().forEach((control, nodes) -> controls.add(control, nodes.doubleValue()));
    sample.families().forEach((family, nodes) -> families.add(family, nodes.doubleValue()));
    sample.labels().forEach(label -> labels.add(label, 1));
  }

  long runs() {
    return runs;
  }

  Tally<Control> controls() {
    return controls;
  }

  Tally<Family> families() {
    return families;
  }

  /** Says whether some controls have all the nodes of their family, as they may not if abridged. */
  boolean accountFor(Family family, List<Control> some) {
    double nodes = some.stream().mapToDouble(control -> controls.get(control).sum()).sum();
    return nodes == families.get(family).sum();
  }

  Tally<String> labels() {
    return labels;
  }

  Samples copy() {
    Samples copy = new Samples();
    copy.controls.copyFrom(controls);
    copy.families.copyFrom(families);
    copy.labels.copyFrom(labels);
    copy.runs = runs;
    return copy;
  }
}
