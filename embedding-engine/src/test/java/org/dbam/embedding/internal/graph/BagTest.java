package org.dbam.embedding.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BagTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void eachEntityHasAsManyCandidatesAsItsMultiplicity(int greatest) {
    Random random = new Random(greatest);
    Bag bag = new Bag(new Seats.Hashed());
    Map<Integer, Integer> expected = new HashMap<>();
    for (int write = 0; write < 3000; write++) {
      int entity = random.nextInt(700);
      int multiplicity = random.nextInt(greatest + 1);
      bag.set(entity, multiplicity);
      expected.compute(entity, (key, old) -> multiplicity == 0 ? null : multiplicity);
      if (write % 50 == 0) {
        Map<Integer, Integer> picked = new HashMap<>();
        for (int candidate = 0; candidate < bag.total(); candidate++) {
          picked.merge(bag.pick(candidate), 1, Integer::sum);
        }
        assertThat(picked).isEqualTo(expected);
      }
    }
  }

  @Test
  void aHugeMultiplicityLeavesNoRoundingBehind() {
    Bag bag = new Bag(new Seats.Hashed());
    bag.set(1, 3);
    bag.set(2, 1e40);
    bag.set(3, 4);
    bag.set(2, 0);
    assertThat(bag.total()).isEqualTo(7);
  }
}
