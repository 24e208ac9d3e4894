package org.dbam.cli.internal.report;

import java.util.List;
import org.dbam.analysis.Counterexample;

/** A counterexample, told by the rule of each step. Its instantaneous reactions are left out. */
public record CounterexampleReport(Counterexample run) {
  /** Returns the rules of the steps before any loop. */
  public List<String> path() {
    return rules().subList(0, stem());
  }

  /** Returns those of the steps that repeat for ever, if any do. */
  public List<String> loop() {
    return rules().subList(stem(), run.steps().size());
  }

  /** Spells the nodes and the values that are to blame. */
  public List<String> blamed() {
    return evidence().items();
  }

  Details details() {
    return new Details().add("steps", path()).add("loop", loop()).add("with", blamed());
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
