package org.dbam.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.cluster.Sessions.assertHolds;
import static org.dbam.cluster.Sessions.deploy;
import static org.dbam.cluster.Sessions.pages;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.apache.ignite.cache.CachePeekMode;
import org.apache.ignite.cluster.ClusterGroup;
import org.apache.ignite.lang.IgniteRunnable;
import org.dbam.cluster.Sessions.Deployed;
import org.dbam.cluster.Sockets.Socket;
import org.dbam.cluster.internal.config.Credentials;
import org.dbam.core.Model;
import org.dbam.oracle.Trap;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Machine;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Replay;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.remote.Provider.Session;
import org.dbam.reaction.internal.remote.Vault;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Clients of a cluster with TLS, whose member 0 has its own JVM and whose member 1 is in this. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RemoteClusterTest {
  private static final String TRUSTED = Certificates.setting("lab", "lab");
  private static final int LIMIT = 1 << 20;

  private static Lab lab;
  private static MemberServer local;
  private static RemoteCluster cluster;

  /** Has the default limit for a message, which is above that of the members. */
  private static RemoteCluster other;

  @BeforeAll
  static void start(@TempDir Path directory) throws Exception {
    new Certificates(directory).make("lab");
    new Certificates(directory).make("stranger");
    lab = new Lab(directory, 3, TRUSTED, "max-message: 1MB");
    local = MemberServer.start(lab.file(), 1, Plugins.onClassPath());
    lab.start(0);
    cluster = RemoteCluster.connect(lab.file());
    other = RemoteCluster.connect(lab.file("lab", TRUSTED));
    Lab.await("both members", () -> cluster.members() == 2 && other.members() == 2);
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable part : new AutoCloseable[] {other, cluster, local, lab}) {
      if (part != null) {
        part.close();
      }
    }
  }

  @Test
  void membersServeOneRunAfterAnother() throws InterruptedException {
    for (int run = 0; run < 10; run++) {
      try (Session session = Sessions.open(run % 2 == 0 ? cluster : other)) {
        deploy(session).assertServedBy(2);
      }
    }
  }

  @Test
  void randomPropertiesGetTheOraclesVerdicts() {
    Watching.assertGivesTheOraclesVerdicts(6, builder -> builder.cluster(cluster));
  }

  @Test
  void aSecondRunIsRefusedAndTheFirstGoesOn() throws InterruptedException {
    try (Session session = Sessions.open(cluster)) {
      Deployed first = deploy(session);
      for (RemoteCluster second : List.of(other, cluster)) {
        assertThatThrownBy(() -> Sessions.open(second))
            .isInstanceOf(MachineException.class)
            .hasMessage("cluster 'lab' is busy with another run");
      }
      first.assertServedBy(2);
    }
  }

  @Test
  void ofTwoClientsThatRaceExactlyOneWins() {
    Executor threads = task -> new Thread(task).start();
    for (int race = 0; race < 20; race++) {
      List<CompletableFuture<Session>> opens =
          Stream.of(cluster, other)
              .map(client -> CompletableFuture.supplyAsync(() -> Sessions.open(client), threads))
              .map(open -> open.exceptionally(refused -> null))
              .toList();
      List<Session> won =
          opens.stream().map(CompletableFuture::join).filter(Objects::nonNull).toList();
      won.forEach(Session::close);
      assertThat(won).hasSize(1);
    }
  }

  @Test
  void statusAndJmxShowARunWithoutDisturbingIt() throws Exception {
    MBeanServer beans = ManagementFactory.getPlatformMBeanServer();
    ObjectName bean = new ObjectName("org.dbam:type=Member,cluster=\"lab\",index=1");
    try (Session session = Sessions.open(cluster)) {
      Deployed deployed = deploy(session);
      long before = other.status().members().get(1).bytesReceived();
      session.vault().put(pages(1));
      ClusterStatus status = other.status();

      assertThat(status.running()).isTrue();
      assertThat(status.members())
          .extracting(member -> member.address() + " " + member.up())
          .containsExactly(
              "127.0.0.1:" + lab.port(0) + " true",
              "127.0.0.1:" + lab.port(1) + " true",
              "127.0.0.1:" + lab.port(2) + " false");
      ClusterStatus.Member member = status.members().get(1);
      assertThat(member.bytesReceived() - before).isGreaterThan(32 * 20_000);
      assertThat(member.heapUsed()).isBetween(1L, member.heapMax());
      assertThat(beans.getAttribute(bean, "Running")).isEqualTo(true);
      assertThat((long) beans.getAttribute(bean, "BytesReceived"))
          .isGreaterThanOrEqualTo(member.bytesReceived());
      deployed.assertServedBy(2);
    }
    Lab.await("the end of the run", () -> !other.status().running());
  }

  @Test
  void pagesOutliveADeploymentButNotTheirSession() {
    Vault.Key removed = new Vault.Key(2, 0, 0);
    try (Session session = Sessions.open(cluster)) {
      deploy(session);
      session.vault().put(pages(1));
      session.vault().put(pages(2));
      session.vault().remove(List.of(removed));
      deploy(session);

      assertHolds(session.vault(), 1);
      assertThat(session.vault().get(removed)).isNull();
      assertThat(storedPages()).isPositive();
    }
    Lab.await("the pages to go", () -> storedPages() == 0);
  }

  @Test
  void anUnknownPlugInNamesTheMemberWhichThenServesTheNextRun() throws InterruptedException {
    try (Session session = Sessions.open(cluster, "psychic")) {
      assertThatThrownBy(() -> deploy(session))
          .isInstanceOf(MachineException.class)
          .hasMessageStartingWith("member 0 failed: ")
          .hasMessageContaining("psychic");
    }
    assertServes();
  }

  @Test
  void aFailedEngineNamesTheMemberWhichThenServesTheNextRun() throws InterruptedException {
    assertThat(failureOf(cluster, new Order.Draw(Integer.MAX_VALUE, 0)))
        .isInstanceOf(MachineException.class)
        .hasMessageStartingWith("member 0 failed: java.lang.");
    assertServes();
  }

  @Test
  void aMessageOverTheLimitIsNotSent() {
    assertThat(failureOf(cluster, waveOf(LIMIT / 4)))
        .hasMessageContaining("a message (Wave) has")
        .hasMessageEndingWith("limit is " + LIMIT);
  }

  @Test
  void aMessageOverTheLimitIsSkippedByAMemberThatCouldNotHoldIt() throws InterruptedException {
    assertThat(failureOf(other, waveOf(Lab.HEAP_BYTES / 4)))
        .isInstanceOf(MachineException.class)
        .hasMessageStartingWith("member 0 failed: the client sent a message of")
        .hasMessageEndingWith("the limit here is " + LIMIT);
    assertServes();
  }

  @Test
  void aMemberListensOnlyOnItsOwnTwoPortsAndAClientOnNone() throws IOException {
    assumeTrue(Sockets.canBeListed(), "needs Linux, to list sockets");
    assertThat(listeners(lab.pid(0)))
        .allMatch(socket -> socket.local().matches(Sockets.LOOPBACK))
        .extracting(Socket::port)
        .containsExactlyInAnyOrder(lab.port(0), lab.port(0) + 1);
    assertThat(listeners(ProcessHandle.current().pid()))
        .extracting(Socket::port)
        .containsExactlyInAnyOrder(lab.port(1), lab.port(1) + 1);
  }

  @Test
  void aSecondMemberWithOneIndexIsRefused() {
    assertThatThrownBy(() -> MemberServer.start(lab.file(), 0, Plugins.onClassPath()))
        .isInstanceOf(MachineException.class)
        .hasMessageContaining("member 0 cannot join cluster 'lab'")
        .hasMessageContaining("cannot listen at 127.0.0.1:" + lab.port(0));
  }

  @Test
  void aMemberWithAnUntrustedCertificateIsTurnedAway() {
    ClusterFile file = lab.file("lab", Certificates.setting("stranger", "lab"));
    assertThatThrownBy(() -> MemberServer.start(file, 2, Plugins.onClassPath()))
        .isInstanceOf(MachineException.class)
        .hasMessageContaining("member 2 cannot join cluster 'lab'")
        .hasMessageContaining(lab.port(0) + " refuses TLS");
    assertThat(cluster.members()).isEqualTo(2);
  }

  @Test
  void aClientWithoutATrustedCertificateIsTurnedAway() {
    assertRefused(lab.file("lab"), "requires TLS");
    assertRefused(lab.file("lab", Certificates.setting("stranger", "lab")), "refuses TLS");
  }

  @Test
  void aClientDoesNotTalkToMembersThatItDoesNotTrust() {
    assertRefused(lab.file("lab", Certificates.setting("lab", "stranger")), "refuses TLS");
  }

  @Test
  void aClientOfAnotherClusterIsToldWhichItHasFound() {
    assertRefused(lab.file("shed", TRUSTED), "belongs to cluster 'lab', not 'shed'");
  }

  @Test
  void bothPortsHangUpOnWhoeverShowsNoCertificate() throws Exception {
    Credentials stores = lab.file().config().tls().orElseThrow();
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(stores.truststore().toFile(), stores.password()));
    SSLContext keyless = SSLContext.getInstance("TLS");
    keyless.init(null, trust.getTrustManagers(), null);
    for (int port : List.of(lab.port(0), lab.port(0) + 1)) {
      try (SSLSocket socket =
          (SSLSocket) keyless.getSocketFactory().createSocket("127.0.0.1", port)) {
        // In this version a handshake succeeds only once the server has accepted the client.
        socket.setEnabledProtocols(new String[] {"TLSv1.2"});
        assertThatThrownBy(socket::startHandshake).isInstanceOf(IOException.class);
      }
    }
  }

  @Test
  void aMemberRunsNoClassThatIsNotOnTheList() {
    Ignite ignite = localMember();
    ClusterGroup remote = ignite.cluster().forServers().forRemotes();
    assertThatThrownBy(() -> ignite.compute(remote).run(new Unlisted()))
        .hasStackTraceContaining("disallowed");
    assertThat(lab.output(0)).doesNotContain(Unlisted.SIGN);
  }

  @Test
  void aClientThatDiesFreesTheMembers() throws Exception {
    Process client = lab.launch(Holder.class);
    try {
      assertThat(client.inputReader().readLine()).isEqualTo("holding");
      assertThat(cluster.status().running()).isTrue();
    } finally {
      client.destroyForcibly().waitFor();
    }
    Lab.await("the end of its run", () -> !cluster.status().running());
    assertServes();
  }

  @Test
  void aRunThatFillsAMembersHeapFailsAndTheNextReplays() throws IllegalReactionException {
    Model growth =
        BigLanguage.parse(
                """
                ctrl A = 0; atomic ctrl B = 0;
                react grow = A.id --> A.(id | par(1000, B));
                big s = A.1;
                begin brs init s; rules = [{grow}]; end
                """)
            .model();
    try (Machine machine = Machine.builder(growth).cluster(cluster).start()) {
      assertThatThrownBy(() -> machine.run(100_000))
          .isInstanceOf(MachineException.class)
          .hasMessageStartingWith("member 0 failed: it ran out of memory");
    }

    Lab.await("both members", () -> cluster.members() == 2);
    Model model = Trap.CHURN.model();
    List<Reaction> trace = new ArrayList<>();
    Machine.Builder builder = Machine.builder(model).cluster(cluster).partition("hash");
    try (Machine machine = builder.onReaction(trace::add).start()) {
      assertThat(machine.run(100).traffic().distributed()).isPositive();
      Replay replay = new Replay(model);
      for (Reaction reaction : trace) {
        replay.apply(reaction);
      }
      assertThat(replay.state()).isEqualTo(machine.state());
    }
  }

  @Test
  void thePasswordIsInNoNodesAttributes() {
    assertThat(localMember().cluster().nodes())
        .hasSizeGreaterThanOrEqualTo(4)
        .allSatisfy(node -> assertThat(node.attributes().toString()).doesNotContain(Lab.PASSWORD));
  }

  private static void assertServes() throws InterruptedException {
    try (Session session = Sessions.open(cluster)) {
      deploy(session).assertServedBy(2);
    }
  }

  private static void assertRefused(ClusterFile file, String reason) {
    assertThatThrownBy(() -> RemoteCluster.connect(file))
        .isInstanceOf(MachineException.class)
        .hasMessageContaining(reason)
        .hasMessageContaining(lab.port(2) + " does not answer")
        .hasMessageNotContaining(Lab.PASSWORD);
  }

  private static Throwable failureOf(RemoteCluster client, Message message) {
    try (Session session = Sessions.open(client)) {
      Deployed deployed = deploy(session);
      deployed.transport().send(0, message);
      deployed.transport().flush();
      return deployed.failure();
    }
  }

  /** Returns a message with so many ints, of five bytes each. */
  private static Message waveOf(int ints) {
    int[] large = new int[ints];
    Arrays.fill(large, Integer.MAX_VALUE);
    return new Order.Wave(0, 0, 0, large);
  }

  private static List<Socket> listeners(long pid) throws IOException {
    return Sockets.of(pid).stream()
        .filter(socket -> socket.isListening() || socket.table().startsWith("udp"))
        .toList();
  }

  private static int storedPages() {
    return localMember().cache("pages").size(CachePeekMode.ALL);
  }

  private static Ignite localMember() {
    return Ignition.allGrids().stream()
        .filter(node -> "member 1".equals(node.configuration().getConsistentId()))
        .findFirst()
        .orElseThrow();
  }

  /** A task that is on each member's class path, but not on the list. */
  static final class Unlisted implements IgniteRunnable {
    static final String SIGN = "the task has run";

    @Override
    public void run() {
      System.out.println(SIGN);
    }
  }

  /** A client that holds the members until it is killed. */
  static final class Holder {
    public static void main(String[] args) throws IOException {
      deploy(Sessions.open(RemoteCluster.connect(ClusterFile.read(Path.of(args[0])))));
      System.out.println("holding");
      System.in.read();
    }
  }
}
