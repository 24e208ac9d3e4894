package org.dbam.analysis.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.ModelException;
import org.junit.jupiter.api.Test;

class MutationTest {
  private static final int MUTANTS = Integer.getInteger("seeds", 2_000);

  /** Uses most of the grammar, with a space between tokens so that they can be moved about. */
  private static final String ORIGINAL =
      """
      int m = 2 * n ; string u = "a" ; big f = Fork | Pos ( _ , m ) ; big g ( 1 ) = /e Fork { e } ;
      fun big h ( k ) = Room . ( At ( k - 1 ) | id ) || par ( 2 , at ( k ) ) ;
      query far ( p , d ) = exists p @ Pos ( x , y ) where abs ( x - y ) > d , x != 0 ;
      query gap ( t ) = next ( t ) - t ; query none ( s ) = count ( s ) == 0 ; # comment
      property one = always [ 0 , m ] ( a && ! f || none ( g ( 1 ) ) implies eventually deadlock ) ;
      property two = forall new p @ Pos ( x , x + count ( q @ A | diagonal ( z ) ) ) | Tag ( u ) :
      not far ( p , x ) until [ 1 , inf ] next [ 0 , 1.5 ] ( h ( x ) or true ) ;
      property init = exists r @ room | q @ after ( y ) | At ( y ) : r != q and
      gap ( sum ( Heat ( t ) | q @ At where t > y ^ 2 : - t / 2 ) ) <= 1 ;
      """;

  private static final List<String> STRANGERS =
      List.of("share", "split", "0", "-->", "\"", "\0", "\r", "–", "1e999", "start", "step", "i");

  private final Traits traits = new Traits();

  @Test
  void mutatedTextGivesALocatedErrorOrAWellFormedSpecification() {
    List<String> tokens = List.of(ORIGINAL.split("[ ]"));
    assertThat(isValid(ORIGINAL)).isTrue();
    Random random = new Random(1);
    int valid = 0;
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      String text = mutate(tokens, random);
      try {
        valid += isValid(text) ? 1 : 0;
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("mutant " + mutant + ":\n" + text, failure);
      }
    }
    assertThat(valid).as("valid mutants").isBetween(MUTANTS / 100, MUTANTS / 2);
  }

  private boolean isValid(String text) {
    Specification specification;
    try {
      specification = Samples.read(text);
    } catch (ModelException refusal) {
      assertThat(refusal.getMessage()).matches("p:[1-9]\\d*:[1-9]\\d*: [^#]+\n.*\n *\\^");
      return false;
    }
    assertThat(specification.motifs()).doesNotHaveDuplicates();
    for (Specification.Property property : specification.properties()) {
      assertThat(traits.free(property.formula()).isEmpty()).as("is closed").isTrue();
      check(property.formula(), new BitSet(), specification.motifs());
    }
    return true;
  }

  /** Checks what the evaluators take for granted of a formula or a term. */
  private void check(Object part, BitSet bound, List<Motif> motifs) {
    BitSet inside = (BitSet) bound.clone();
    if (part instanceof Formula.Exists exists) {
      check(exists.selection(), inside, motifs);
    } else if (part instanceof Term.Sum sum) {
      check(sum.selection(), inside, motifs);
      assertThat(traits.isTemporal(sum)).isFalse();
    }
    operands(part).forEach(operand -> check(operand, inside, motifs));
  }

  private void check(Selection selection, BitSet bound, List<Motif> motifs) {
    Motif motif = motifs.get(selection.motif());
    List<Integer> fields = new ArrayList<>();
    for (Selection.Pin pin : selection.pins()) {
      assertThat(traits.isTemporal(pin.value())).isFalse();
      check(pin.value(), bound, motifs);
      fields.add(pin.field());
    }
    assertThat(fields).isSorted();
    for (Selection.Binding binding : selection.bindings()) {
      assertThat(bound.get(binding.variable())).as("hides a variable").isFalse();
      bound.set(binding.variable());
      fields.add(binding.field());
    }
    assertThat(motif.bigraph().nodes()).isPositive();
    assertThat(fields)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, motif.fields().size()).boxed().toList());
  }

  private static Stream<Object> operands(Object part) {
    if (part instanceof Formula.Comparison it) {
      return Stream.of(it.left(), it.right());
    } else if (part instanceof Formula.Junction it) {
      return Stream.of(it.left(), it.right());
    } else if (part instanceof Formula.Until it) {
      return Stream.of(it.left(), it.right());
    } else if (part instanceof Term.Calculation it) {
      return Stream.of(it.left(), it.right());
    } else if (part instanceof Term.Sum it) {
      return Stream.of(it.guard(), it.summand());
    } else if (part instanceof Formula.Not it) {
      return Stream.of(it.operand());
    } else if (part instanceof Formula.Next it) {
      return Stream.of(it.operand());
    } else if (part instanceof Term.Later it) {
      return Stream.of(it.operand());
    }
    return part instanceof Formula.Exists it ? Stream.of(it.body()) : Stream.empty();
  }

  /** Mostly puts a token of the same sort, which gets past the parser and so tries the checks. */
  private static String mutate(List<String> original, Random random) {
    List<String> tokens = new ArrayList<>(original);
    do {
      int at = random.nextInt(tokens.size());
      int sort = Character.getType(tokens.get(at).charAt(0));
      List<String> pool =
          switch (random.nextInt(6)) {
            case 0 -> STRANGERS;
            case 1 -> original;
            default ->
                Stream.concat(original.stream(), STRANGERS.stream())
                    .filter(token -> Character.getType(token.charAt(0)) == sort)
                    .toList();
          };
      String other = pool.get(random.nextInt(pool.size()));
      switch (random.nextInt(12)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, other);
        case 2 -> tokens.subList(at + 1, tokens.size()).clear();
        default -> tokens.set(at, other);
      }
    } while (!tokens.isEmpty() && random.nextInt(3) == 0);
    return String.join(" ", tokens);
  }
}
