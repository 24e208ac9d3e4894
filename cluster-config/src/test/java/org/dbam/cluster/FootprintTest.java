package org.dbam.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cluster.Sockets.LOOPBACK;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dbam.cluster.Sockets.Socket;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.remote.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Watches from outside what a cluster in a fresh JVM does to its machine. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FootprintTest {
  private static final int MEMBERS = 2;

  record Ping() implements Message {}

  @Test
  void staysOnLoopbackOutlivesAnInterruptAndLeavesNoTrace(@TempDir Path home) throws Exception {
    assumeTrue(Sockets.canBeListed(), "needs Linux, to list sockets");
    Process jvm = launch(home);
    try {
      BufferedReader output = jvm.inputReader();
      assertThat(output.readLine()).isEqualTo("started");

      List<Socket> sockets = Sockets.of(jvm.pid());
      assertThat(sockets).allMatch(s -> s.table().startsWith("tcp") && s.local().matches(LOOPBACK));
      assertThat(sockets).filteredOn(Socket::isListening).hasSize(2 * MEMBERS);
      assertThat(sockets)
          .filteredOn(s -> !s.isListening())
          .isNotEmpty()
          .allMatch(s -> s.remote().matches(LOOPBACK));

      // Unlike Process.destroy, this sends SIGTERM and leaves the pipes open.
      jvm.toHandle().destroy();
      assertThat(output.lines()).containsExactly("delivered", "closed");
      jvm.waitFor();
      assertThat(home).isEmptyDirectory();
    } finally {
      jvm.destroyForcibly();
    }
  }

  private static Process launch(Path home) throws IOException {
    List<String> command = Lab.java(Command.class);
    command.addAll(1, List.of("-Duser.home=" + home, "-Djava.io.tmpdir=" + home));
    return new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
  }

  /** Uses its cluster from a shutdown hook, as a command that handles Ctrl-C does. */
  static final class Command {
    public static void main(String[] args) throws IOException {
      IgniteCluster cluster = IgniteCluster.start(MEMBERS);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(cluster)));
      System.out.println("started");
      System.in.read();
    }

    private static void windUp(IgniteCluster cluster) {
      List<RecordingInbox> inboxes = RecordingInbox.forMembers(MEMBERS);
      try (cluster;
          Network network = cluster.fabric().open(List.of(Ping.class), List.copyOf(inboxes))) {
        network.transport(1).send(MEMBERS, new Ping());
        network.transport(1).flush();
        inboxes.get(MEMBERS).await(1);
        System.out.println("delivered");
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      System.out.println("closed");
    }
  }
}
