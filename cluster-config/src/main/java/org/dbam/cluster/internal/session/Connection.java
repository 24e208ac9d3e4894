package org.dbam.cluster.internal.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.dbam.cluster.ClusterStatus;
import org.dbam.cluster.internal.config.ClusterConfig;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.mesh.Mesh;
import org.dbam.cluster.internal.mesh.Presence;
import org.dbam.cluster.internal.node.Causes;
import org.dbam.cluster.internal.node.Role;
import org.dbam.cluster.internal.node.Site;
import org.dbam.cluster.internal.session.Control.Figures;
import org.dbam.cluster.internal.session.Control.Inquire;
import org.dbam.cluster.internal.session.Control.Response;
import org.dbam.cluster.internal.session.Control.Stopped;
import org.dbam.cluster.internal.session.Control.Unreadable;
import org.dbam.cluster.internal.session.Requests.Pending;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.remote.Provider;
import org.jspecify.annotations.Nullable;

/** A client's side of the cluster, which has one session at a time. */
public final class Connection implements Provider, AutoCloseable {
  private static final long POLL_MILLIS = 10;

  private final Site site;
  private final Role role = Role.newClient();
  private final Presence presence;
  private final ControlCodec codec = new ControlCodec();
  private final Requests requests;
  private final AtomicReference<@Nullable Run> current = new AtomicReference<>();
  private final AtomicInteger runs = new AtomicInteger();

  /** Starts anywhere, so that frames left over from another client's run are not taken for ours. */
  private final AtomicInteger deployments =
      new AtomicInteger(ThreadLocalRandom.current().nextInt());

  private volatile boolean closed;

  private Connection(Site site) {
    this.site = site;
    presence = new Presence(site, role);
    requests = new Requests(codec, site.frameLimit());
  }

  /** Joins a cluster, and returns once its members have been heard or have had their time. */
  public static Connection to(ClusterConfig config) {
    Connection connection = new Connection(Site.of(config, ControlCodec.fingerprint()));
    connection.presence.start(connection.new Listener());
    try {
      while (connection.memberLinks().stream().anyMatch(Connection::isUndecided)) {
        pause();
      }
    } catch (MachineException e) {
      connection.close();
      throw e;
    }
    return connection;
  }

  /** Returns the links to the members that are alive, in their order. */
  public List<Link> alive() {
    return memberLinks().stream().filter(Link::isAlive).toList();
  }

  /** Asks all members at once for their figures. */
  public ClusterStatus status() {
    List<ClusterStatus.Member> members = new ArrayList<>();
    for (int index = 0; index < site.identity().members(); index++) {
      members.add(
          new ClusterStatus.Member(
              index, site.address(index), false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
    }
    boolean running = false;
    for (Pending asked : alive().stream().map(link -> requests.ask(link, new Inquire())).toList()) {
      try {
        Figures figures = (Figures) asked.await(patience());
        members.set(asked.member().peer().role().index(), figures.member());
        running |= figures.running();
      } catch (MemberLostException ignored) {
        // It is shown as down.
      }
    }
    return new ClusterStatus(site.identity().name(), running, members);
  }

  @Override
  public Session open(Blueprint blueprint) {
    Run run = new Run(this, runs.incrementAndGet(), blueprint);
    if (!current.compareAndSet(null, run)) {
      throw busy();
    }
    try {
      run.begin();
      return run;
    } catch (RuntimeException e) {
      run.close();
      throw e;
    }
  }

  @Override
  public void close() {
    closed = true;
    run().ifPresent(Run::abandon);
    presence.close();
  }

  Site site() {
    return site;
  }

  Role role() {
    return role;
  }

  Vaults vaults() {
    return new Vaults(site, presence);
  }

  Requests requests() {
    return requests;
  }

  /** Returns the links to all members in the ring, even those that are silent. */
  List<Link> memberLinks() {
    return presence.links().stream().filter(link -> link.peer().role().isMember()).toList();
  }

  int nextDeployment() {
    return deployments.incrementAndGet() & Integer.MAX_VALUE;
  }

  /** Returns how long a member that is alive may take over an answer, as over a large model. */
  Duration patience() {
    return site.timeout().plusMinutes(2);
  }

  void checkOpen() {
    if (closed) {
      throw new MachineException("the connection to the cluster is closed", null);
    }
  }

  void forget(Run run) {
    current.compareAndSet(run, null);
  }

  MachineException busy() {
    return new MachineException(
        "cluster '%s' is busy with another run".formatted(site.identity().name()), null);
  }

  /** Waits a moment for the members to change. */
  static void pause() {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MachineException("interrupted while waiting for members", e);
    }
  }

  private static boolean isUndecided(Link link) {
    return !link.isAlive() && !link.isLost();
  }

  private Optional<Run> run() {
    return Optional.ofNullable(current.get());
  }

  private Optional<Deployment> deployment() {
    return run().flatMap(Run::deployment);
  }

  private void fail(Link member, RuntimeException cause) {
    requests.fail(member, cause);
    deployment().ifPresent(deployment -> deployment.fail(cause));
  }

  private final class Listener implements Mesh.Listener {
    @Override
    public void receive(Link link, byte[] frame) {
      if (!ControlCodec.isControl(frame)) {
        deployment().ifPresent(deployment -> deployment.receive(link, frame));
        return;
      }
      try {
        hear(link, codec.decode(frame));
      } catch (RuntimeException e) {
        fail(link, new MachineException(link.peer().role() + " cannot be understood: " + e, e));
      }
    }

    private void hear(Link member, Control control) {
      if (control instanceof Response response) {
        requests.complete(response);
      } else if (control instanceof Stopped stopped) {
        deployment()
            .filter(deployment -> deployment.number() == stopped.deployment())
            .ifPresent(deployment -> deployment.fail(Failures.raise(member, stopped.failure())));
      } else if (control instanceof Unreadable unreadable) {
        fail(member, Failures.raise(member, unreadable.failure()));
      }
    }

    @Override
    public void refuse(Link link, int bytes) {
      RuntimeException cause = Failures.tooLong(link, bytes, site.frameLimit());
      fail(link, new MachineException(String.valueOf(cause.getMessage()), cause));
    }

    @Override
    public void review() {
      requests.review();
      run().ifPresent(Run::review);
    }

    @Override
    public void broken(Throwable cause) {
      if (Causes.isOutOfMemory(cause)) {
        deployment().ifPresent(deployment -> deployment.fail(cause));
      }
    }
  }
}
