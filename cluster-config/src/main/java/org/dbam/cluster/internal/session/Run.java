package org.dbam.cluster.internal.session;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dbam.cluster.internal.mesh.Deadline;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.model.BlueprintImage;
import org.dbam.cluster.internal.network.Channel.Place;
import org.dbam.cluster.internal.session.Control.Question;
import org.dbam.cluster.internal.session.Control.Release;
import org.dbam.cluster.internal.session.Control.Start;
import org.dbam.cluster.internal.session.Requests.Pending;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.reaction.internal.remote.Inbox;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.remote.Provider;
import org.dbam.reaction.internal.remote.Vault;
import org.jspecify.annotations.Nullable;

/** A client's side of one session, which is a series of deployments. */
final class Run implements Provider.Session {
  /** How long to wait for the members to be free, so that the next client finds them so. */
  private static final Duration FAREWELL = Duration.ofSeconds(1);

  private final Connection connection;
  private final int number;
  private final BlueprintImage blueprint;
  private final Vault vault;
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile @Nullable Deployment deployment;

  /** Until when the members keep the pages, if they hear no more of this client. */
  private volatile Deadline lease;

  Run(Connection connection, int number, Blueprint blueprint) {
    this.connection = connection;
    this.number = number;
    this.blueprint = BlueprintImage.of(blueprint);
    vault = connection.vaults().open(connection.role(), number, () -> !closed.get());
    lease = Deadline.after(connection.vaults().grace());
  }

  /** Takes the members, unless another run has them. */
  void begin() {
    new Muster(connection, number).gather(true);
  }

  @Override
  public Transport deploy(Inbox client) {
    deployment().ifPresent(Deployment::close);
    if (closed.get()) {
      throw new MachineException("the run has let go of its members", null);
    } else if (lease.hasPassed()) {
      throw new MachineException(
          "the client was away for more than %d s, so the members have ended its run"
              .formatted(connection.vaults().grace().toSeconds()),
          null);
    }
    List<Link> members = new Muster(connection, number).gather(false);
    Map<Integer, Link> links = new HashMap<>();
    members.forEach(member -> links.put(links.size(), member));
    Place place = new Place(connection.nextDeployment(), members.size(), members.size());
    Deployment next = new Deployment(place, links, connection.site().frameLimit(), client);
    deployment = next;
    try {
      List<String> nodes = members.stream().map(link -> link.peer().node().toString()).toList();
      askAll(members, new Start(number, next.number(), nodes, blueprint))
          .forEach(start -> start.await(connection.patience()));
      return next.transport();
    } catch (RuntimeException e) {
      next.close();
      // The members' views of a change differ for a moment, and the caller tries again at once.
      Connection.pause();
      throw e;
    }
  }

  @Override
  public boolean hasNewMembers() {
    return deployment()
        .filter(last -> !connection.alive().stream().allMatch(last::uses))
        .isPresent();
  }

  @Override
  public Vault vault() {
    return vault;
  }

  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    deployment().ifPresent(Deployment::close);
    List<Pending> releases = askAll(connection.memberLinks(), new Release(number));
    connection.forget(this);
    for (Pending release : releases) {
      try {
        release.await(FAREWELL);
      } catch (MemberLostException | MachineException ignored) {
        // That member frees itself when the request arrives, or when this client falls silent.
      }
    }
  }

  /** Ends the run from outside its thread. */
  void abandon() {
    MachineException cause = new MachineException("the connection to the cluster is closed", null);
    deployment().ifPresent(last -> last.fail(cause));
    close();
  }

  Optional<Deployment> deployment() {
    return Optional.ofNullable(deployment);
  }

  void review() {
    deployment().ifPresent(Deployment::review);
    if (!lease.hasPassed() && !connection.alive().isEmpty()) {
      lease = Deadline.after(connection.vaults().grace());
    }
  }

  private List<Pending> askAll(List<Link> members, Question question) {
    return members.stream().map(member -> connection.requests().ask(member, question)).toList();
  }
}
