package org.dbam.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.testkit.Fixtures.MODEL;

import java.util.List;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Node;
import org.dbam.reaction.Reaction;
import org.junit.jupiter.api.Test;

/** No plug-in can make a sound machine break these promises, so the runs here are doctored. */
class RunTest {
  private static final StrategyContractTest.Sound STRATEGY = new StrategyContractTest.Sound();

  private final Run run = Run.of(Machine.builder(MODEL).partition(STRATEGY), 1, 1);

  @Test
  void aStepThatTheModelDoesNotAllowIsFound() {
    Reaction real = run.reactions().get(0);
    Reaction forged = new Reaction(real.rule(), List.of(), real.links(), real.created());
    Run doctored = new Run(1, List.of(forged), run.state(), run.nodes(), run.memories());

    assertThatThrownBy(() -> doctored.checkReplays(MODEL, 0))
        .hasMessageContainingAll(Promise.REPLAY.words(), "trace:2");
  }

  @Test
  void aStepThatIsMissingIsFound() {
    Run doctored = new Run(1, List.of(), run.state(), run.nodes(), run.memories());

    assertThatThrownBy(() -> doctored.checkReplays(MODEL, 0))
        .hasMessageContainingAll(Promise.REPLAY.words(), "another state");
  }

  @Test
  void aNodeThatIsAwayFromItsHeadIsFound() {
    List<Node> strayed = run.nodes().stream().map(RunTest::honeyElsewhere).toList();
    Run doctored = new Run(2, run.reactions(), run.state(), strayed, run.memories());

    assertThatThrownBy(() -> Ownership.check(doctored, STRATEGY))
        .hasMessageContainingAll(Promise.OWNERSHIP.words(), "(Honey) is not on the member");
  }

  private static Node honeyElsewhere(Node node) {
    int member = node.is("Honey") ? 1 : 0;
    return new Node(
        node.identity(), node.control(), node.parent(), node.links(), node.process(), member);
  }
}
