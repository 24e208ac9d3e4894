package org.dbam.core.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.core.internal.store.Store.NONE;

import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntitySetTest {
  @ParameterizedTest
  @ValueSource(ints = {60, 5_000, 3_000_000})
  void findsTheNextEntityAfterAnyWritesAndSoDoesACopy(int range) {
    Random random = new Random(range);
    EntitySet set = new EntitySet();
    EntitySet copy = new EntitySet();
    TreeSet<Integer> expected = new TreeSet<>();
    for (int write = 1; write <= 1000; write++) {
      int entity = random.nextInt(1 + (int) ((long) range * write / 1000));
      Integer present = expected.ceiling(entity);
      if (present != null && random.nextBoolean()) {
        expected.remove(present);
        set.remove(present);
      } else {
        expected.add(entity);
        set.add(entity);
      }
      copy.copyFrom(set);
      int from = random.nextInt(2) * random.nextInt(range);
      assertThat(set.from(from))
          .isEqualTo(Objects.requireNonNullElse(expected.ceiling(from), NONE))
          .isEqualTo(copy.from(from));
    }
  }
}
