package org.dbam.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.AbstractThrowableAssert;
import org.dbam.core.Model;
import org.dbam.rules.BigLanguage;

/** A model with churn, and the way to expect a broken promise. */
final class Fixtures {
  /** Bees hatch, fly between hives, load and unload honey, and die. */
  private static final String BEES =
      """
      ctrl Hive = 0;
      ctrl Bee = 0;
      atomic ctrl Egg = 0;
      atomic ctrl Honey = 0;
      react hatch = Egg --> Bee.1;
      react die = Bee.1 --> Egg;
      react load = Bee.1 | Honey --> Bee.Honey;
      react unload = Bee.Honey --> Bee.1 | Honey;
      react fly = Hive.(Bee.id | id) || Hive.id --> Hive.id || Hive.(Bee.id | id) @ [1, 0, 2];
      big laden = Bee.Honey;
      big start = par(3, Hive.(Bee.Honey | Egg));
      begin brs
        init start;
        rules = [ {hatch, die, load, unload, fly} ];
        preds = { laden };
      end
      """;

  static final Model MODEL = BigLanguage.parse(BEES).model();
  static final Model TIMED =
      BigLanguage.parse(BEES.replace("-->", "-[1.0]->").replace("brs", "sbrs")).model();

  private Fixtures() {}

  static AbstractThrowableAssert<?, ?> assertBreaks(Promise promise, Contract<?> contract) {
    return assertThatThrownBy(() -> contract.steps(40).seed(17).check(MODEL))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("breaks a promise: " + promise.words())
        .hasMessageEndingWith("The seed was 17.");
  }
}
