package org.dbam.reaction.internal.member;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AllowanceTest {
  private final Allowance allowance = new Allowance();

  @Test
  void aShortLeadEndsTheRoundAfterTheFirstDrawThatWaits() {
    allowance.beginSliding(1000, 5);

    assertThat(drawOneThatWaits()).isEqualTo(Allowance.NO_TICKET);
    assertThat(drawWhileAllowed()).isEqualTo(4);
    assertThat(allowance.isOver()).isTrue();
    assertThat(allowance.unused()).isEqualTo(995);
  }

  @Test
  void aLongLeadCountsFromTheOldestDrawThatIsStillOpen() {
    allowance.beginSliding(1000, 200);
    int first = drawOneThatWaits();
    int second = drawOneThatWaits();
    int third = drawOneThatWaits();
    assertThat(drawWhileAllowed()).isEqualTo(197);

    allowance.redeem(second);
    assertThat(drawWhileAllowed()).isZero();
    allowance.redeem(first);
    assertThat(drawWhileAllowed()).isEqualTo(2);
    assertThat(allowance.isOver()).isFalse();
    allowance.redeem(third);
    assertThat(drawWhileAllowed()).isEqualTo(798);
    assertThat(allowance.isOver()).isTrue();
    assertThat(allowance.unused()).isZero();
  }

  @Test
  void aMemberThatAlwaysWaitsEndsItsRoundBeforeTheOthersAreFarAhead() {
    allowance.beginSliding(1000, 64);
    int open = drawOneThatWaits();
    while (allowance.remains()) {
      int next = drawOneThatWaits();
      allowance.redeem(open);
      open = next;
    }

    assertThat(allowance.unused()).isEqualTo(1000 - 2 * 64);
  }

  private int drawOneThatWaits() {
    int ticket = allowance.issueTicket();
    allowance.spend(true);
    return ticket;
  }

  private int drawWhileAllowed() {
    int draws = 0;
    for (; allowance.remains(); draws++) {
      allowance.spend(false);
    }
    return draws;
  }
}
