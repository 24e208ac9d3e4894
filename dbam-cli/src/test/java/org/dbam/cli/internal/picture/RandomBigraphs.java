package org.dbam.cli.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;

/** Ground bigraphs that are full of siblings which are equal, or very nearly. */
final class RandomBigraphs {
  static final List<Family> SIGNATURE =
      List.of(
          Family.of("A", 0),
          Family.of("LongerName", 1),
          Family.atomic("B", 1),
          Family.atomic("C", 2),
          new Family("Ordered", 0, 2, false, true));

  private final Random random;

  private RandomBigraphs(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static Bigraph of(long seed) {
    RandomBigraphs maker = new RandomBigraphs(seed);
    Bigraph first = maker.siblings(2);
    return maker.closeSome(seed % 3 == 0 ? first.parallelProduct(maker.siblings(1)) : first);
  }

  private Bigraph siblings(int depth) {
    List<Bigraph> parts = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      Bigraph part = node(depth);
      part = closeSome(random.nextInt(4) == 0 ? part.mergeProduct(node(0)) : part);
      parts.add(Bigraph.par(random.nextInt(3) == 0 ? 2 : 1, part));
    }
    return closeSome(Bigraph.par(parts.toArray(Bigraph[]::new)));
  }

  private Bigraph node(int depth) {
    Family family = SIGNATURE.get(random.nextInt(SIGNATURE.size()));
    int name = random.nextInt(3);
    String[] names = {"x" + name, "x" + (name + 1 + random.nextInt(2)) % 3};
    Bigraph ion = family.ion(List.of(names).subList(0, family.arity()).toArray(String[]::new));
    if (family.atomic()) {
      return ion;
    }
    return depth == 0 ? ion.holding() : ion.holding(siblings(depth - 1));
  }

  private Bigraph closeSome(Bigraph open) {
    return open.close(
        open.outerNames().keySet().stream()
            .filter(name -> random.nextInt(4) == 0)
            .toArray(String[]::new));
  }
}
