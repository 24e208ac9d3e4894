package org.dbam.cli.internal.report;

import java.util.List;
import org.dbam.analysis.Counterexample;

/** A counterexample, told by the rule of each step. Its instantaneous reactions are left out. */
record CounterexampleReport(Counterexample run) {
  Details details() {
    List<String> rules = rules();
    return new Details()
        .add("steps", rules.subList(0, stem()))
        .add("loop", rules.subList(stem(), rules.size()))
        .add("with", evidence().items());
  }

  JsonObject json() {
    JsonObject json = new JsonObject().put("steps", rules());
    if (run.loop().isPresent()) {
      json.put("loop", stem());
    }
    return evidence().addTo(json.put("deadlock", run.deadlock()));
  }

  private Evidence evidence() {
    return new Evidence(run.nodes(), run.values(), Evidence.NO_LIFETIMES);
  }

  private List<String> rules() {
    return run.steps().stream().map(step -> run.reactions().get(step).rule().toString()).toList();
  }

  /** Returns the number of steps before the loop, which for a path is all. */
  private int stem() {
    return run.loop().isPresent() ? run.steps().indexOf(run.loop().getAsInt()) : run.steps().size();
  }
}
