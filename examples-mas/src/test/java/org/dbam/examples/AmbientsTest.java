package org.dbam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dbam.reaction.Node;
import org.dbam.reaction.Summary;

class AmbientsTest {
  @OnOneAndThreeMembers
  void eachVisitorCrossesItsFirewallAndNoThiefDoes(Members members) throws Exception {
    Run run = Example.named("ambients").run(members);

    assertThat(run.summary().stopped()).isEqualTo(Summary.Stop.DEADLOCK);
    assertThat(run.summary().rules()).isEqualTo(Map.of("exit", 4L, "enter", 8L, "open", 12L));
    assertThat(run.predicates()).containsExactly("admitted");
    assertThat(run.nodes("Guest").stream().map(Node::process))
        .as("the agents that own the guests")
        .hasSize(4)
        .doesNotHaveDuplicates()
        .hasSameElementsAs(run.nodes("Secret").stream().map(Node::parent).toList());
  }
}
