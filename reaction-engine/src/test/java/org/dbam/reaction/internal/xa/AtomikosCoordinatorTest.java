package org.dbam.reaction.internal.xa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.reaction.internal.xa.FakeTransaction.voting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AtomikosCoordinatorTest {
  private final AtomikosCoordinator coordinator = new AtomikosCoordinator(0);
  private final RuntimeException fault = new IllegalStateException("a fault in the engine");

  @AfterEach
  void close() {
    coordinator.close();
  }

  @Test
  void commitsEveryMemberWhenAllAgree() {
    assertThat(decide(voting(true, true, true)))
        .containsExactly("prepare 0", "prepare 1", "prepare 2", "commit 0", "commit 1", "commit 2");
  }

  @Test
  void rollsEveryMemberBackWhenOneRefuses() {
    assertThat(decide(voting(true, false, true)))
        .containsExactly(
            "prepare 0", "prepare 1", "prepare 2", "rollback 0", "rollback 1", "rollback 2");
  }

  @Test
  void soleParticipantStillVotes() {
    assertThat(decide(voting(true))).containsExactly("prepare 0", "commit 0");
    assertThat(decide(voting(false))).containsExactly("prepare 0", "rollback 0");
  }

  @Test
  void asksEveryMemberBeforeAnyHasVoted() throws InterruptedException {
    FakeTransaction transaction = new FakeTransaction(2);
    coordinator.submit(transaction);
    transaction.everyMemberAsked.await();
    transaction.vote(1, true);
    transaction.vote(0, true);

    assertThat(transaction.ended.join()).endsWith("commit 0", "commit 1");
  }

  @Test
  void waitsForTheLastVoteEvenAfterARefusal() throws InterruptedException {
    FakeTransaction transaction = new FakeTransaction(2);
    transaction.vote(0, false);
    coordinator.submit(transaction);
    while (transaction.votes.get(1).getNumberOfDependents() == 0 && !transaction.ended.isDone()) {
      Thread.sleep(1);
    }
    assertThat(transaction.calls).containsExactly("prepare 0", "prepare 1");

    transaction.vote(1, true);
    assertThat(transaction.ended.join()).endsWith("rollback 0", "rollback 1");
  }

  @Test
  void atomikosMakesTheCalls() {
    FakeTransaction transaction =
        new FakeTransaction(2) {
          @Override
          public void commit(int member) {
            StackWalker.getInstance().forEach(frame -> calls.add(frame.getClassName()));
          }
        };
    transaction.vote(0, true);
    transaction.vote(1, true);

    assertThat(decide(transaction)).contains("com.atomikos.icatch.imp.CommitMessage");
  }

  @Test
  void brokenVoteRollsBackAndFails() {
    FakeTransaction transaction = new FakeTransaction(2);
    transaction.vote(0, true);
    transaction.votes.get(1).completeExceptionally(fault);

    assertThatThrownBy(() -> decide(transaction)).rootCause().isSameAs(fault);
    assertThat(transaction.calls).endsWith("rollback 0", "rollback 1");
    assertThat(decide(voting(true, true))).endsWith("commit 0", "commit 1");
  }

  @Test
  void brokenRequestRollsBackOnlyThoseAsked() {
    FakeTransaction transaction =
        new FakeTransaction(3) {
          @Override
          public CompletableFuture<Boolean> prepare(int member) {
            if (member == 1) {
              throw fault;
            }
            return super.prepare(member);
          }
        };
    transaction.vote(0, true);

    assertThatThrownBy(() -> decide(transaction)).rootCause().isSameAs(fault);
    assertThat(transaction.calls).containsExactly("prepare 0", "rollback 0");
  }

  @Test
  void brokenCommitIsNotRetriedAndDoesNotStopTheOthers() {
    FakeTransaction transaction =
        new FakeTransaction(2) {
          @Override
          public void commit(int member) {
            super.commit(member);
            throw fault;
          }
        };
    transaction.vote(0, true);
    transaction.vote(1, true);

    assertThatThrownBy(() -> decide(transaction)).rootCause().isSameAs(fault);
    assertThat(transaction.calls).containsExactly("prepare 0", "prepare 1", "commit 0", "commit 1");
  }

  @Test
  void closingGivesUpOnWhatIsUndecided() throws InterruptedException {
    FakeTransaction waiting = new FakeTransaction(2);
    FakeTransaction queued = voting(true, true);
    FakeTransaction late = voting(true, true);
    waiting.vote(0, true);
    coordinator.submit(waiting);
    coordinator.submit(queued);
    waiting.everyMemberAsked.await();

    coordinator.close();
    coordinator.submit(late);

    for (FakeTransaction transaction : List.of(waiting, queued, late)) {
      assertThatThrownBy(transaction.ended::join)
          .hasRootCauseInstanceOf(CancellationException.class);
    }
    assertThat(waiting.calls).containsExactly("prepare 0", "prepare 1", "rollback 0");
    assertThat(queued.calls).isEmpty();
  }

  @Test
  void coordinatorsDoNotHoldEachOtherUp() {
    coordinator.submit(new FakeTransaction(2));
    try (AtomikosCoordinator second = new AtomikosCoordinator(0);
        AtomikosCoordinator third = new AtomikosCoordinator(1)) {
      List<FakeTransaction> transactions = new ArrayList<>();
      for (int i = 0; i < 600; i++) {
        transactions.add(voting(true, i % 3 != 0));
        (i % 2 == 0 ? second : third).submit(transactions.get(i));
      }
      for (int i = 0; i < 600; i++) {
        assertThat(transactions.get(i).ended.join())
            .endsWith(i % 3 != 0 ? "commit 1" : "rollback 1");
      }
    }
  }

  @Test
  void freshJvmPrintsNothingWritesNothingAndExits(@TempDir Path directory) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                NeverClosed.class.getName())
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(jvm.inputReader().lines()).containsExactly("commit 1", "rollback 1");
      assertThat(jvm.waitFor()).isZero();
      assertThat(directory).isEmptyDirectory();
    } finally {
      jvm.destroyForcibly();
    }
  }

  private List<String> decide(FakeTransaction transaction) {
    coordinator.submit(transaction);
    return transaction.ended.join();
  }

  /** Decides one transaction in its main method, and another while the JVM shuts down. */
  static final class NeverClosed {
    public static void main(String[] args) {
      AtomikosCoordinator coordinator = new AtomikosCoordinator(0);
      report(coordinator, voting(true, true));
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> report(coordinator, voting(true, false))));
    }

    private static void report(AtomikosCoordinator coordinator, FakeTransaction transaction) {
      coordinator.submit(transaction);
      System.out.println(transaction.ended.join().get(3));
    }
  }
}
