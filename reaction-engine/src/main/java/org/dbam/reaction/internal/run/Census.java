package org.dbam.reaction.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Predicate;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply.Inventory;

/** What the members' state holds, put together from their counts and without gathering it. */
final class Census {
  private Census() {}

  /**
   * Returns the number of nodes of each control, in the order of families and then of arguments.
   */
  static Map<Control, Long> controls(Program program, List<Inventory> inventories) {
    Map<Control, Long> counts = new HashMap<>();
    for (Inventory inventory : inventories) {
      for (int index = 0; index < inventory.nodes().length; index++) {
        counts.merge(inventory.controls().get(index), inventory.nodes()[index], Long::sum);
      }
    }
    Map<Control, Long> sorted = new LinkedHashMap<>();
    counts.keySet().stream()
        .sorted(Control.orderOf(program.model().signature()))
        .forEach(control -> sorted.put(control, counts.get(control)));
    return sorted;
  }

  /** Returns the predicates that hold. One whose controls are not all there needs no search. */
  static List<Predicate> predicates(
      Conductor conductor, Program program, Map<Control, Long> controls) {
    List<Predicate> all = program.model().predicates();
    boolean[] holds = new boolean[all.size()];
    for (int index = 0; index < holds.length; index++) {
      holds[index] = all.get(index).pattern().nodes() == 0;
    }
    int[] open =
        IntStream.range(0, holds.length)
            .filter(index -> !holds[index] && hasNodesFor(all.get(index).pattern(), controls))
            .toArray();
    if (open.length > 0) {
      int[] targets = Arrays.stream(open).map(program::predicateTarget).toArray();
      for (int target : Hunt.occurring(conductor, program, targets)) {
        holds[target - program.predicateTarget(0)] = true;
      }
    }
    return IntStream.range(0, holds.length).filter(i -> holds[i]).mapToObj(all::get).toList();
  }

  private static boolean hasNodesFor(Bigraph pattern, Map<Control, Long> controls) {
    Map<Control, Long> needed = new HashMap<>();
    for (int node = 0; node < pattern.nodes(); node++) {
      Control control = pattern.control(node);
      if (needed.merge(control, 1L, Long::sum) > controls.getOrDefault(control, 0L)) {
        return false;
      }
    }
    return true;
  }

  /** Adds up counts that are given for each guest, under the names of their rules. */
  static Map<String, Long> byName(Program program, List<long[]> counts) {
    Map<String, Long> sums = new LinkedHashMap<>();
    for (Guest guest : program.guests()) {
      counts.forEach(count -> sums.merge(guest.name(), count[guest.index()], Long::sum));
    }
    return sums;
  }
}
