package org.dbam.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Machine;

/**
 * Checks an {@link ExecutionPolicy}.
 *
 * <pre>{@code
 * PolicyContract.of(new Thrifty()).kinds("Buyer").registered().check(model);
 * }</pre>
 *
 * <p>Beyond what every {@link Contract} checks:
 *
 * <ul>
 *   <li>Its attention and sight are not negative, and they and {@code votes} never change.
 *   <li>It hides no state: on one member the same seed gives the same run and the same memories,
 *       again and on two machines at once.
 *   <li>It uses an agent only during the call that it is passed to.
 *   <li>It hears of some move, for otherwise the runs would show nothing.
 * </ul>
 */
public final class PolicyContract extends Contract<PolicyContract> {
  private final ExecutionPolicy plugin;
  private List<String> kinds = List.of();
  private Consumer<Machine.Builder> setUp = builder -> {};

  private PolicyContract(ExecutionPolicy plugin) {
    this.plugin = plugin;
  }

  /** Begins with a policy as it is before it is configured. */
  public static PolicyContract of(ExecutionPolicy policy) {
    return new PolicyContract(policy);
  }

  /** Gives the policy to the agents with these controls. By default every agent has it. */
  public PolicyContract kinds(String... controls) {
    kinds = List.of(controls);
    return this;
  }

  /** Adds to each machine what the policy needs around it: a partition, or others' policies. */
  public PolicyContract machine(Consumer<Machine.Builder> setUp) {
    this.setUp = setUp;
    return this;
  }

  @Override
  PolicyContract self() {
    return this;
  }

  @Override
  Class<?> pluginClass() {
    return plugin.getClass();
  }

  @Override
  void examine(Model model) {
    ExecutionPolicy policy = admit(Applicant.of(plugin), model);
    List<Question> questions = questions(policy, model);
    Question.repeat(questions, Promise.REPEATABLE);
    // This is the first use of the policy, so that even what changes only once will show.
    Run first = watch(policy, model, 1);
    Runnable again = () -> first.checkRepeatedBy(watch(policy, model, 1));
    again.run();
    Threads.together(List.of(again, again));
    for (int members : memberCounts()) {
      if (members > 1) {
        watch(policy, model, members);
      }
    }
    Question.repeat(questions, Promise.STATELESS);
  }

  private Run watch(ExecutionPolicy policy, Model model, int members) {
    WatchedPolicy watched = new WatchedPolicy(policy);
    Machine.Builder builder = Machine.builder(model);
    setUp.accept(builder);
    if (kinds.isEmpty()) {
      builder.policy(watched);
    }
    kinds.forEach(kind -> builder.policy(kind, watched));
    Run run;
    try {
      run = run(model, builder, members);
    } catch (Promise.Breach reported) {
      // What the policy threw tells more than what the machine made of it.
      watched.checkConduct(members);
      throw reported;
    }
    watched.checkConduct(members);
    if (members == 1 && !watched.wasConsulted()) {
      throw Promise.CONSULTED.broken(
          "it heard of no move in %d reactions. Where weights choose, only a policy that votes does"
              .formatted(run.reactions().size()));
    }
    return run;
  }

  private static List<Question> questions(ExecutionPolicy policy, Model model) {
    List<Question> questions = new ArrayList<>();
    questions.add(Question.of("votes()", () -> Promise.SENSE.ask("votes()", policy::votes)));
    questions.add(Question.ofNumber("sight()", 0, Integer.MAX_VALUE, policy::sight));
    model.rules().stream()
        .map(Rule::name)
        .distinct()
        .map(
            rule ->
                Question.ofNumber(
                    "attention(" + rule + ")", 0, Integer.MAX_VALUE, () -> policy.attention(rule)))
        .forEach(questions::add);
    return questions;
  }
}
