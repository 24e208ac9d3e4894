package org.dbam.benchmarks.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.dbam.benchmarks.Workloads;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.oracle.BruteForce;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.Test;

class HandCodedPatrolTest {
  private static final int ROOMS = 7;

  @Test
  void everyStepIsAReactionOfTheModel() {
    // With its links left open, a room can be told by the name on its In door.
    Model model = BigLanguage.parse(Workloads.patrol(ROOMS).replaceAll("/d\\d+", "")).model();
    Rule walk = model.classes().get(0).rules().get(0);
    HandCodedPatrol patrol = new HandCodedPatrol(ROOMS, 1);
    Bigraph state = model.initial();
    assertThat(occupancy(patrol)).isEqualTo(occupancy(state));

    for (int step = 0; step < 100; step++) {
      patrol.run(1);
      Bigraph before = state;
      List<Bigraph> agreeing =
          BruteForce.matches(walk, before).stream()
              .map(match -> BruteForce.rewrite(walk, match, before))
              .filter(after -> occupancy(after).equals(occupancy(patrol)))
              .toList();
      assertThat(agreeing).as("successors like step %d", step).isNotEmpty();
      state = agreeing.get(0);
    }
  }

  @Test
  void eachGuardIsEquallyLikelyToMove() {
    int[] departures = new int[ROOMS];
    for (int seed = 0; seed < 4000; seed++) {
      HandCodedPatrol patrol = new HandCodedPatrol(ROOMS, seed);
      patrol.run(1);
      for (int room = 0; room < ROOMS; room += 2) {
        departures[room] += patrol.guardsIn(room) == 0 ? 1 : 0;
      }
    }
    for (int room = 0; room < ROOMS; room += 2) {
      assertThat(departures[room]).as("from room %d", room).isBetween(900, 1100);
    }
  }

  @Test
  void refusesARingInWhichNobodyCanMove() {
    assertThatIllegalArgumentException().isThrownBy(() -> new HandCodedPatrol(1, 0));
  }

  private static List<Long> occupancy(HandCodedPatrol patrol) {
    return IntStream.range(0, ROOMS).mapToObj(room -> (long) patrol.guardsIn(room)).toList();
  }

  private static List<Long> occupancy(Bigraph state) {
    return IntStream.range(0, ROOMS)
        .map(room -> nodeOfRoom(state, room))
        .mapToObj(room -> nodes(state, "Guard").filter(g -> state.parent(g) == room).count())
        .toList();
  }

  private static int nodeOfRoom(Bigraph state, int room) {
    return nodes(state, "In")
        .filter(door -> ("d" + room).equals(state.outerName(state.link(door, 0))))
        .map(state::parent)
        .findFirst()
        .orElseThrow();
  }

  private static IntStream nodes(Bigraph state, String control) {
    return IntStream.range(0, state.nodes())
        .filter(node -> state.control(node).family().name().equals(control));
  }
}
