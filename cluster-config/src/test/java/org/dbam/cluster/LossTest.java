package org.dbam.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.cluster.Sessions.assertHolds;
import static org.dbam.cluster.Sessions.deploy;
import static org.dbam.cluster.Sessions.pages;

import java.nio.file.Path;
import org.dbam.cluster.Sessions.Deployed;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.remote.Provider.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One session on three member JVMs, through one fault after another. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs SIGSTOP")
class LossTest {
  @Test
  void aSessionKeepsItsPagesWhileAMajorityIsLeft(@TempDir Path directory) throws Exception {
    try (Lab lab = new Lab(directory, 3)) {
      // So member 0 is the oldest, and the one that the client is attached to.
      lab.start(0);
      try (RemoteCluster cluster = RemoteCluster.connect(lab.file())) {
        lab.start(1, 2);
        Lab.await("all members", () -> cluster.members() == 3);
        try (Session session = Sessions.open(cluster)) {
          freezeAndThaw(lab, session, 0);
          killAndRestart(lab, cluster, session, 1);
          loseTheMajority(lab, session);
        }
      }
    }
  }

  private static void freezeAndThaw(Lab lab, Session session, int victim) throws Exception {
    Deployed before = deploy(session);
    before.assertServedBy(3);
    session.vault().put(pages(1));

    lab.signal(victim, "STOP");
    assertThat(before.failure()).isInstanceOf(MemberLostException.class);
    deploy(session).assertServedBy(2);
    assertHolds(session.vault(), 1);
    // Needs the ring to have dropped the frozen member, which has to start again from here on.
    session.vault().put(pages(2));
    assertThat(session.hasNewMembers()).isFalse();

    lab.signal(victim, "CONT");
    Lab.await("the thawed member", () -> session.hasNewMembers() && isWhole(session));
    assertHolds(session.vault(), 2);
  }

  private static void killAndRestart(Lab lab, RemoteCluster cluster, Session session, int victim)
      throws Exception {
    Deployed before = deploy(session);
    before.assertServedBy(3);
    session.vault().put(pages(3));

    lab.kill(victim);
    assertThat(before.failure()).isInstanceOf(MemberLostException.class);
    deploy(session).assertServedBy(2);
    assertHolds(session.vault(), 3);
    assertThat(cluster.status().members())
        .extracting(ClusterStatus.Member::up)
        .containsExactly(true, false, true);

    lab.start(victim);
    Lab.await("the restarted member", session::hasNewMembers);
    deploy(session).assertServedBy(3);
    assertThat(session.hasNewMembers()).isFalse();
    assertHolds(session.vault(), 3);
  }

  private static void loseTheMajority(Lab lab, Session session) {
    lab.kill(0);
    lab.kill(2);
    assertThatThrownBy(() -> deploy(session))
        .isInstanceOf(MachineException.class)
        .hasMessageContaining("no majority: 1 of 3 members are reachable")
        .hasMessageContaining("member 0 (127.0.0.1:" + lab.port(0) + "), member 2 (");
  }

  private static boolean isWhole(Session session) {
    return deploy(session).transport().members() == 3;
  }
}
