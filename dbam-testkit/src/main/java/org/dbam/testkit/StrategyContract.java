package org.dbam.testkit;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.Machine;

/**
 * Checks a {@link PartitionStrategy}.
 *
 * <pre>{@code
 * StrategyContract.of(new Districts()).argument("Town").registered().check(model);
 * }</pre>
 *
 * <p>Beyond what every {@link Contract} checks:
 *
 * <ul>
 *   <li>It names only members that exist, even if there are more of them than nodes, and for states
 *       other than the model's first.
 *   <li>It answers equal questions alike: in any order, on several threads at once, and after runs.
 *   <li>After a run, each node belongs to the nearest head at or above it, and is on its member.
 * </ul>
 */
public final class StrategyContract extends Contract<StrategyContract> {
  private final PartitionStrategy plugin;

  private StrategyContract(PartitionStrategy plugin) {
    this.plugin = plugin;
  }

  /** Begins with a strategy as it is before it is configured. */
  public static StrategyContract of(PartitionStrategy strategy) {
    return new StrategyContract(strategy);
  }

  @Override
  StrategyContract self() {
    return this;
  }

  @Override
  Class<?> pluginClass() {
    return plugin.getClass();
  }

  @Override
  void examine(Model model) {
    PartitionStrategy strategy = admit(Applicant.of(plugin), model);
    StrategyQuestions quiz = new StrategyQuestions(strategy, memberCounts());
    List<Question> questions = new ArrayList<>(quiz.heads(model.signature()));
    questions.addAll(quiz.about(model.initial()));
    Question.repeat(questions, Promise.REPEATABLE);
    for (int members : memberCounts()) {
      Run run = run(model, Machine.builder(model).partition(strategy), members);
      Ownership.check(run, strategy);
      questions.addAll(quiz.about(run.state()));
    }
    Question.repeat(questions, Promise.STATELESS);
  }
}
