package org.dbam.reaction.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.reaction.internal.member.Reply.Exchange.MANY;

import java.util.List;
import org.dbam.reaction.internal.member.Reply.Exchange;
import org.junit.jupiter.api.Test;

class QuiescenceTest {
  private final Quiescence quiescence = new Quiescence(4);

  @Test
  void onlyTheEndOfAChannelThatIsBehindIsAskedAgain() {
    quiescence.beginWave(4);
    report(0, 1, 2, 0);
    report(1, 0, 0, 1);
    report(2, 3, 0, 1);
    assertThat(quiescence.endWave()).containsExactly(1, 3);

    quiescence.beginWave(2);
    report(1, 0, 0, 1);
    report(3, 2, 1, 0);
    assertThat(quiescence.endWave()).isEmpty();
  }

  /** A message that is still in flight can hide behind one whose sending is yet to be reported. */
  @Test
  void totalsThatAgreeProveNothingUntilAWaveFindsThatNobodyHasStirred() {
    quiescence.beginWave(4);
    report(0, MANY, 9, 0);
    report(1, MANY, 0, 9);
    assertThat(quiescence.endWave()).containsExactly(0, 1, 2, 3);

    quiescence.beginWave(4);
    report(2, 1, 1, 0);
    assertThat(quiescence.endWave()).hasSize(4);

    quiescence.beginWave(4);
    assertThat(quiescence.endWave()).as("still, but with one in flight").hasSize(4);

    quiescence.beginWave(4);
    report(3, 0, 0, 1);
    assertThat(quiescence.endWave()).hasSize(4);

    quiescence.beginWave(4);
    assertThat(quiescence.endWave()).isEmpty();
  }

  private void report(int member, int peer, int sent, int received) {
    quiescence.add(member, List.of(new Exchange(peer, sent, received)));
  }
}
