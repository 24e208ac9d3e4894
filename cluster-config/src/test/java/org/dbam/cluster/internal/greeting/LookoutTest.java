package org.dbam.cluster.internal.greeting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Looks at loopback servers that do nothing but greet. */
class LookoutTest {
  private static final Identity LAB = new Identity("lab", "p1", 5);

  private final List<ServerSocket> servers = new ArrayList<>();
  private final List<InetSocketAddress> addresses = new ArrayList<>();
  private final Lookout lookout =
      new Lookout(LAB, () -> addresses, null, task -> new Thread(task).start());

  @AfterEach
  void close() throws IOException {
    for (ServerSocket server : servers) {
      server.close();
    }
  }

  @Test
  void theSeedsAreTheLargestRing() throws IOException {
    serve(LAB, new Ring("z", 1));
    InetSocketAddress first = serve(LAB, new Ring("a", 2));
    serve(LAB, Ring.NONE);
    InetSocketAddress second = serve(LAB, new Ring("a", 2));

    assertThat(survey().seeds()).containsExactly(first, second);
  }

  @Test
  void membersThatStartTogetherAreEachOthersSeeds() throws IOException {
    serve(LAB, Ring.NONE);
    serve(LAB, Ring.NONE);

    assertThat(survey().seeds()).isEqualTo(addresses);
  }

  @Test
  void ofTwoEqualRingsOneYieldsAndNoRingYieldsToALaterViewOfItself() {
    assertThat(new Ring("a", 1).yieldsTo(new Ring("b", 1))).isTrue();
    assertThat(new Ring("b", 1).yieldsTo(new Ring("a", 1))).isFalse();
    assertThat(new Ring("a", 1).yieldsTo(new Ring("a", 2))).isFalse();
  }

  @Test
  void aMemberThatDisagreesIsNoSeedAndTheReasonIsGiven() throws IOException {
    serve(new Identity("lab", "p2", 5), Ring.NONE);
    serve(new Identity("lab", "p1", 3), Ring.NONE);
    Survey survey = survey();

    assertThat(survey.seeds()).isEmpty();
    assertThat(survey.refusals()).isEqualTo(2);
    assertThat(survey.complaints())
        .contains("runs another version of D-BAM (protocol p2, not p1)")
        .contains("has a cluster file of 3 members, not 5");
  }

  @Test
  void aFrozenMemberIsSilentAndRefusesNothing() throws IOException {
    listen();
    Survey survey = lookout.survey(Duration.ofMillis(50));

    assertThat(survey.hasSilence()).isTrue();
    assertThat(survey.refusals()).isZero();
    assertThat(survey.complaints()).endsWith("does not answer in time");
  }

  private Survey survey() {
    return lookout.survey(Duration.ofSeconds(30));
  }

  private InetSocketAddress serve(Identity identity, Ring ring) throws IOException {
    Greeting greeting = new Greeting(identity, servers.size(), ring);
    ServerSocket server = listen();
    new Thread(() -> greetAll(server, greeting)).start();
    return addresses.get(greeting.index());
  }

  private ServerSocket listen() throws IOException {
    ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    servers.add(server);
    addresses.add((InetSocketAddress) server.getLocalSocketAddress());
    return server;
  }

  private static void greetAll(ServerSocket server, Greeting greeting) {
    while (!server.isClosed()) {
      try (Socket socket = server.accept()) {
        greeting.answer(socket);
      } catch (IOException closed) {
        continue;
      }
    }
  }
}
