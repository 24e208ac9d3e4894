package org.dbam.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.dbam.reaction.Summary;
import org.junit.jupiter.api.Test;

class PlatoonTest {
  private static final long DRIVES_ALONE = 3 * (3 + 4 + 5 + 6);

  @OnOneAndThreeMembers
  void carsShareTheWayInShortPlatoonsAndLeaveAtTheirExits(Members members) throws Exception {
    Run run = Example.named("platoon").run(members);

    assertThat(run.summary().stopped()).isEqualTo(Summary.Stop.DEADLOCK);
    assertThat(run.nodes("Parked"))
        .hasSize(12)
        .allMatch(car -> car.argument(0).equals(run.parentOf(car).argument(0)));
    assertThat(run.argumentsOf("join")).isNotEmpty().allMatch(sizes -> sizes[0] + sizes[1] <= 4);
    assertThat(run.firings("detach")).isEqualTo(run.firings("join"));
    assertThat(run.firings("drive")).isLessThan(DRIVES_ALONE);
  }

  @Test
  void convoysOfOneDriveAlone() throws Exception {
    Run run = Example.named("platoon").withPolicies("Platoon=Convoy:1").run(Members.ONE);

    assertThat(run.firings("join")).isZero();
    assertThat(run.firings("drive")).isEqualTo(DRIVES_ALONE);
  }

  @Test
  void withoutAPolicyPlatoonsGrowLonger() throws Exception {
    Run run = Example.named("platoon").withPolicies().run(Members.ONE);

    assertThat(run.argumentsOf("join")).anyMatch(sizes -> sizes[0] + sizes[1] > 4);
  }

  @Test
  void aConvoyNeedsAPositiveLength() throws Exception {
    Example example = Example.named("platoon").withPolicies("Platoon=Convoy:0");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> example.run(Members.ONE))
        .withMessageContaining("'0' is not a number of cars");
  }
}
