package org.dbam.reaction.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Condition;
import org.dbam.embedding.internal.check.Question;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.reaction.internal.member.Program;

/**
 * Rules out a whole guest by one search, where a condition on the context fails for every candidate
 * alike. Otherwise a lock, such as {@code !Busy in ctx}, would cost all who are waiting for it.
 */
final class Gates {
  private final Stage stage;
  private final List<List<Gate>> byGuest;
  private final boolean[] shut;

  /** A condition that all of a guest's rules have, and the question that can show it to fail. */
  private record Gate(Question question, boolean negated) {}

  Gates(Stage stage, Program program) {
    this.stage = stage;
    shut = new boolean[program.guests().size()];
    byGuest = program.guests().stream().map(Gates::gatesOf).toList();
  }

  /**
   * Says whether the context leaves a guest no occurrence. If it does not, the guest may still have
   * none.
   */
  boolean shutOut(int guest) {
    shut[guest] = false;
    for (Gate gate : byGuest.get(guest)) {
      shut[guest] = shut[guest] || stage.hasWitness(gate.question()) == gate.negated();
    }
    return shut[guest];
  }

  /** Says whether a guest was shut out when that was last asked, and so is likely to be still. */
  boolean wasShut(int guest) {
    return shut[guest];
  }

  private static List<Gate> gatesOf(Guest guest) {
    List<Instance> all = guest.instances().stream().flatMap(List::stream).toList();
    Instance first = all.get(0);
    List<Gate> gates = new ArrayList<>();
    for (int index = 0; index < first.rule().conditions().size(); index++) {
      Condition condition = first.rule().conditions().get(index);
      if (condition.scope() == Condition.Scope.CTX
          && condition.pattern().nodes() > 0
          && all.stream()
              .allMatch(i -> !i.rule().isOpen() && i.rule().conditions().contains(condition))) {
        boolean negated = condition.negated();
        gates.add(
            new Gate(new Question(first.index(), List.of(), index, List.of(), negated), negated));
      }
    }
    return gates;
  }
}
