package org.dbam.reaction.internal.exact;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Assembler;
import org.dbam.partitioning.internal.WholeStore;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.member.Program;

/**
 * The state that members are loaded with.
 *
 * @param steps the instantaneous reactions that led to it from the initial state as it is written
 */
public record Beginning(Bigraph state, Identities identities, List<Step> steps) {
  public static Beginning asWritten(Model model) {
    return new Beginning(model.initial(), Identities.of(model.initial()), List.of());
  }

  /**
   * Settles the initial state. That goes by the order of the model's text, and so is done where the
   * text is, before the state is dealt out.
   */
  public static Beginning settled(Model model) {
    if (model.classes().stream().noneMatch(rules -> rules.instantaneous())) {
      return asWritten(model);
    }
    Program program = new Program(model);
    Store store = WholeStore.of(model.initial(), program.labels());
    Interpreter interpreter = new Interpreter(program, store);
    List<Step> steps = new ArrayList<>();
    interpreter.settleOldestFirst(steps::add);
    Assembler.Identified settled = interpreter.state();
    return new Beginning(settled.state(), settled.identities(), steps);
  }
}
