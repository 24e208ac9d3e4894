package org.dbam.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.dbam.core.Bigraph.id;
import static org.dbam.core.Bigraph.par;
import static org.dbam.core.Bigraph.ppar;

import org.dbam.core.Bigraph;
import org.dbam.core.Condition;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that is built in code is the one that its text stands for. */
class BuiltInCodeTest {
  private static final Bigraph ROOM = Family.of("Room", 0).ion();
  private static final Bigraph DOOR = Family.atomic("Door", 1).ion("d");
  private static final Family GUARD = Family.atomic("Guard", 0).withParameters(1);

  @Test
  void aPatrolWithLinksAFamilyAndTwoClasses() {
    Model built =
        Model.builder(
                Model.Kind.BRS,
                par(ROOM.holding(DOOR, guard(2)), ROOM.holding(DOOR), ROOM.holding()).close("d"))
            .addRules(walk(1), walk(2))
            .addRules(Rule.of("rest", guard(0), guard(2)))
            .addPredicate("tired", guard(0))
            .build();

    assertThat(built)
        .isEqualTo(
            parse(
                """
                ctrl Room = 0;
                atomic ctrl Door = 1;
                atomic fun ctrl Guard(fuel) = 0;
                fun react walk(n) =
                  Room.(Door{d} | Guard(n) | id) || Room.(Door{d} | id)
                  --> Room.(Door{d} | id) || Room.(Door{d} | Guard(n - 1) | id);
                react rest = Guard(0) --> Guard(2);
                big start = /d (Room.(Door{d} | Guard(2)) | Room.Door{d} | Room.1);
                big tired = Guard(0);
                begin brs
                  int fuel = {1, 2};
                  init start;
                  rules = [{walk(fuel)}, {rest}];
                  preds = {tired};
                end
                """));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void copiesHaveTheirOwnEdgesAndShareTheirNames(int copies) {
    Bigraph pair = par(par(2, DOOR).close("d"), DOOR);

    assertThat(ppar(par(copies, pair), ROOM.holding(par(copies, DOOR))))
        .isEqualTo(
            parse(
                    """
                    ctrl Room = 0;
                    atomic ctrl Door = 1;
                    big start = par(%1$d, /d (Door{d} | Door{d}) | Door{d}) || Room.(1 | par(%1$d, Door{d}));
                    begin brs init start; rules = []; end
                    """
                        .formatted(copies))
                .initial());
  }

  @Test
  void plainArgumentsAreTheValuesThatATextSpells() {
    Family mixed = Family.atomic("K", 0).withParameters(5);
    Bigraph built = mixed.with(1, 1L << 40, 0.1, "a", new Value.Int(7)).ion();

    assertThat(Model.builder(Model.Kind.BRS, built).build())
        .isEqualTo(
            parse(
                """
                atomic fun ctrl K(a, b, c, d, e) = 0;
                big start = K(1, 1099511627776, 0.1, "a", 7);
                begin brs init start; rules = []; end
                """));
  }

  @Test
  void theSignatureIsInferredFromEveryPart() {
    Rule rule =
        Rule.builder("r", atom("Redex"), atom("Reactum"))
            .addCondition(new Condition(atom("Condition"), Condition.Scope.CTX, true))
            .build();
    Model model =
        Model.builder(Model.Kind.BRS, atom("State"))
            .addPredicate("p", atom("Predicate"))
            .addRules(rule)
            .build();

    assertThat(model.signature())
        .extracting(Family::name)
        .containsExactly("State", "Redex", "Reactum", "Condition", "Predicate");
  }

  @Test
  void aDeclaredSignatureIsNotCompleted() {
    Model.Builder builder = Model.builder(Model.Kind.BRS, DOOR).addFamily(GUARD);

    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessage("the control Door is not in the signature");
  }

  @Test
  void mistakesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(Model.builder(Model.Kind.BRS, par(DOOR, atom("Door")))::build)
        .withMessageContaining("two families are named Door");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GUARD.with(0.1f))
        .withMessageContainingAll("Guard", "not the Float 0.1");
    assertThatIllegalArgumentException()
        .isThrownBy(GUARD::ion)
        .withMessage("Guard takes 1 argument, not 0");
    assertThatIllegalArgumentException()
        .isThrownBy(DOOR::holding)
        .withMessage("Door is atomic, so it cannot hold anything");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> par(-1, DOOR))
        .withMessageContaining("negative");
  }

  private static Rule walk(int fuel) {
    return Rule.builder(
            "walk",
            ppar(ROOM.holding(DOOR, guard(fuel), id()), ROOM.holding(DOOR, id())),
            ppar(ROOM.holding(DOOR, id()), ROOM.holding(DOOR, guard(fuel - 1), id())))
        .arguments(fuel)
        .build();
  }

  private static Bigraph guard(int fuel) {
    return GUARD.with(fuel).ion();
  }

  private static Bigraph atom(String name) {
    return Family.atomic(name, 0).ion();
  }

  private static Model parse(String text) {
    return BigLanguage.parse(text).model();
  }
}
