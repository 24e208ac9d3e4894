package org.dbam.partitioning.internal;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.Set;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;

/**
 * The paper's Example 2: each subject is a process, and owns the objects that have it as their
 * nearest subject ancestor. A process stays on the member where it starts, wherever its subject
 * goes.
 */
record SubjectsStrategy(Set<Family> subjects) implements PartitionStrategy {
  /** Returns the families that a list such as {@code Robot,Bay} names. */
  static Set<Family> named(String names, Model model) {
    Set<Family> subjects = new HashSet<>();
    for (String name : names.split(",", -1)) {
      subjects.add(
          model.signature().stream()
              .filter(family -> family.name().equals(name.strip()))
              .findFirst()
              .orElseThrow(() -> unknown(name, model)));
    }
    return Set.copyOf(subjects);
  }

  @Override
  public String name() {
    return "subjects";
  }

  @Override
  public PartitionStrategy configure(String argument, Model model) {
    if (argument.isEmpty()) {
      throw new IllegalArgumentException("it needs the subjects, as in subjects:Ctrl,Ctrl");
    }
    return new SubjectsStrategy(named(argument, model));
  }

  @Override
  public boolean heads(Family family) {
    return subjects.contains(family);
  }

  @Override
  public int[] spread(Bigraph initial, int members) {
    return Strategies.SUBTREE.spread(initial, members);
  }

  private static IllegalArgumentException unknown(String name, Model model) {
    return new IllegalArgumentException(
        "the subject '%s' is not a control of the model, which has %s"
            .formatted(name, model.signature().stream().map(Family::name).collect(joining(", "))));
  }
}
