package org.dbam.cluster.internal.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import org.dbam.cluster.ClusterStatus;
import org.dbam.cluster.internal.config.ClusterConfig;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.mesh.Mesh;
import org.dbam.cluster.internal.mesh.Presence;
import org.dbam.cluster.internal.network.Channel.Place;
import org.dbam.cluster.internal.node.Causes;
import org.dbam.cluster.internal.node.Daemons;
import org.dbam.cluster.internal.node.Role;
import org.dbam.cluster.internal.node.Site;
import org.dbam.cluster.internal.session.Control.Answer;
import org.dbam.cluster.internal.session.Control.Claim;
import org.dbam.cluster.internal.session.Control.Done;
import org.dbam.cluster.internal.session.Control.Failure;
import org.dbam.cluster.internal.session.Control.Figures;
import org.dbam.cluster.internal.session.Control.Inquire;
import org.dbam.cluster.internal.session.Control.Question;
import org.dbam.cluster.internal.session.Control.Release;
import org.dbam.cluster.internal.session.Control.Request;
import org.dbam.cluster.internal.session.Control.Response;
import org.dbam.cluster.internal.session.Control.Start;
import org.dbam.cluster.internal.session.Control.Stopped;
import org.dbam.cluster.internal.session.Control.Unreadable;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.Gauges;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A member's side of sessions: it answers clients, and runs an engine for the one that holds it.
 * Requests are served in order on one thread, the desk, except that figures never wait.
 */
public final class Host implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Host.class);

  private final Site site;
  private final Role role;
  private final Plugins plugins;
  private final Presence presence;
  private final Vaults vaults;
  private final Tenancy tenancy;
  private final Janitor janitor;
  private final ControlCodec codec = new ControlCodec();
  private final ExecutorService desk = new Daemons("dbam-desk").inOrder();
  private volatile @Nullable Engine engine;

  private Host(Site site, Role role, Plugins plugins) {
    this.site = site;
    this.role = role;
    this.plugins = plugins;
    presence = new Presence(site, role);
    vaults = new Vaults(site, presence);
    tenancy = new Tenancy(site.timeout());
    janitor = new Janitor(vaults);
  }

  /** Starts a member, and returns once it serves. */
  public static Host start(ClusterConfig config, int index, Plugins plugins) {
    Host host = new Host(Site.of(config, ControlCodec.fingerprint()), Role.member(index), plugins);
    host.presence.start(host.new Listener());
    return host;
  }

  /** Says whether a client holds this member. */
  boolean isRunning() {
    return tenancy.isHeld();
  }

  /** Returns its figures now. */
  ClusterStatus.Member figures() {
    Gauges gauges = engine().map(Engine::gauges).orElse(Gauges.IDLE);
    Runtime jvm = Runtime.getRuntime();
    return new ClusterStatus.Member(
        role.index(),
        site.address(role.index()),
        presence.mesh().isPresent(),
        gauges.nodes(),
        gauges.reactions(),
        gauges.distributed(),
        gauges.aborts(),
        gauges.sent(),
        gauges.received(),
        presence.bytesSent(),
        presence.bytesReceived(),
        jvm.totalMemory() - jvm.freeMemory(),
        jvm.maxMemory());
  }

  /** Waits until it has left the cluster for good. */
  public void awaitEnd() throws InterruptedException {
    presence.awaitEnd();
  }

  @Override
  public void close() {
    presence.close();
    desk.execute(this::retire);
    desk.shutdown();
    janitor.close();
  }

  private Optional<Engine> engine() {
    return Optional.ofNullable(engine);
  }

  private void serve(Link client, Request request) {
    Answer answer;
    try {
      answer = answer(client, request.question());
    } catch (RuntimeException | Error e) {
      answer = report(e);
    }
    tell(client, new Response(request.id(), answer));
  }

  private Answer answer(Link client, Question question) {
    if (question instanceof Claim claim) {
      return tenancy.claim(client, claim.run());
    } else if (question instanceof Start start) {
      start(client, start);
    } else if (question instanceof Release release) {
      if (tenancy.release(client, release.run())) {
        retire();
        LOG.info("{} is free, as its run has ended", role);
      }
      janitor.release(client.peer().role(), release.run());
    } else {
      return new Figures(isRunning(), figures());
    }
    return new Done();
  }

  private void start(Link client, Start start) {
    if (!tenancy.isHeldBy(client, start.run())) {
      throw new MemberLostException(role + " has been given to another client", null);
    }
    retire();
    Mesh mesh = presence.require();
    int members = start.nodes().size();
    int self = start.nodes().indexOf(mesh.node().self().node().toString());
    if (self < 0 || members < site.identity().majority()) {
      throw new MemberLostException(role + " is not among a majority", null);
    }
    Map<Integer, Link> links = new HashMap<>(Map.of(members, client));
    for (int address = 0; address < members; address++) {
      if (address != self) {
        links.put(address, linkTo(mesh, start.nodes().get(address)));
      }
    }
    Setup setup = start.blueprint().toBlueprint().setup(plugins);
    Engine next =
        new Engine(
            new Place(start.deployment(), self, members),
            links,
            site.frameLimit(),
            (failed, cause) -> onFailure(client, failed, cause));
    next.start(setup, vaults.open(client.peer().role(), start.run(), next.deployment()::isOpen));
    engine = next;
    LOG.info("{} takes its part of a run on {} members", role, members);
  }

  private static Link linkTo(Mesh mesh, String node) {
    Link link =
        mesh.link(UUID.fromString(node))
            .orElseThrow(() -> new MemberLostException("a member is not in the cluster", null));
    if (link.isLost()) {
      throw link.loss();
    }
    return link;
  }

  /** Reports only once the engine is gone, so that there is memory to report with. */
  private void onFailure(Link client, Engine failed, Throwable cause) {
    desk.execute(
        () -> {
          if (failed.equals(engine)) {
            retire();
          }
          tell(client, new Stopped(failed.deployment().number(), report(cause)));
        });
  }

  private void retire() {
    engine().ifPresent(Engine::retire);
    engine = null;
  }

  private Failure report(Throwable cause) {
    Failure failure = Failures.describe(cause);
    if (failure.loss()) {
      LOG.info("{} stops its engine: {}", role, failure.cause());
    } else {
      LOG.warn("{} gives up a run", role, cause);
    }
    return failure;
  }

  private void tell(Link client, Control control) {
    client.post(codec.encode(control), loss -> LOG.debug("{} is not told", client.peer(), loss));
  }

  private final class Listener implements Mesh.Listener {
    @Override
    public void receive(Link link, byte[] frame) {
      if (!ControlCodec.isControl(frame)) {
        engine().ifPresent(current -> current.deployment().receive(link, frame));
        return;
      }
      try {
        Request request = (Request) codec.decode(frame);
        if (request.question() instanceof Inquire) {
          serve(link, request);
        } else {
          desk.execute(() -> serve(link, request));
        }
      } catch (RuntimeException | Error e) {
        tell(link, new Unreadable(report(e)));
      }
    }

    @Override
    public void refuse(Link link, int bytes) {
      RuntimeException cause = Failures.tooLong(link, bytes, site.frameLimit());
      if (link.peer().role().isMember()) {
        engine().ifPresent(current -> current.deployment().fail(cause));
      } else {
        tell(link, new Unreadable(report(cause)));
      }
    }

    @Override
    public void review() {
      engine().ifPresent(current -> current.deployment().review());
      janitor.review();
    }

    @Override
    public void broken(Throwable cause) {
      LOG.warn("{} has to start its node again", role, cause);
      if (Causes.isOutOfMemory(cause)) {
        tenancy.doom(Failures.describe(cause));
        engine().ifPresent(current -> current.deployment().fail(cause));
      }
    }
  }
}
