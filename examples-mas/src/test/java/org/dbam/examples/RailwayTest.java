package org.dbam.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.dbam.analysis.Finding;
import org.dbam.analysis.Finding.Violation;
import org.dbam.analysis.History.Lifetime;
import org.dbam.analysis.Verdict;
import org.dbam.core.Value;
import org.dbam.examples.Mirror.Watched;
import org.dbam.reaction.Node;
import org.junit.jupiter.api.Test;

class RailwayTest {
  private static final Mirror RAILWAY = Mirror.named("railway");

  @OnOneAndThreeMembers
  void trainsThatAreCloseForOneUpdateAreNamed(Members members) throws Exception {
    Watched run = RAILWAY.watch(Mirror.feed("railway"), members);

    assertThat(run.nodes().stream().map(Node::member).distinct()).hasSize(members.count());
    for (List<Finding> findings : List.of(run.live(), run.recorded())) {
      assertThat(findings)
          .extracting(Finding::property, Finding::verdict)
          .containsExactly(
              tuple("headway", Verdict.VIOLATED),
              tuple("aligned", Verdict.HOLDS),
              tuple("no_jumps", Verdict.UNKNOWN));
      Violation violation = findings.get(0).violation();
      assertThat(violation.time()).isEqualTo(40);
      assertThat(violation.values().values())
          .containsExactlyInAnyOrder(new Value.Text("express"), new Value.Text("freight"));
      assertThat(violation.nodes())
          .filteredOn(node -> node.control().equals("Train"))
          .extracting(node -> run.history().lifetime(node.identity()).orElseThrow())
          .containsExactlyInAnyOrder(
              new Lifetime(0, 80), new Lifetime(5, Double.POSITIVE_INFINITY));
    }
  }

  @Test
  void theHeadwayHoldsIfThatUpdateAndTheNextAreOne() throws Exception {
    String together =
        """
        {"time": 41, "edits": [{"move": "express", "to": "Element(4)"}, \
        {"move": "freight", "to": "Element(7)"}]}""";
    String feed = Mirror.feed("railway").replaceFirst("\\{\"time\": 40.*\\R.*", together);

    assertThat(RAILWAY.watch(feed, Members.ONE).live().get(0).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aTurnoutThatIsThrownAgainstATrainAndATrainThatJumpsAreCaught() throws Exception {
    String feed =
        """
        {"time": 1, "create": "Train", "id": "t", "args": ["t"], "in": "Element(5)"}
        {"time": 2, "link": "Shut", "to": {"name": "main"}}
        {"time": 3, "move": "t", "to": "Element(7)"}
        """;

    assertThat(RAILWAY.watch(feed, Members.ONE).live().subList(1, 3))
        .extracting(finding -> finding.violation().time())
        .containsExactly(2.0, 3.0);
  }
}
