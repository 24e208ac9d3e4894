package org.dbam.cluster.internal.session;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dbam.cluster.internal.mesh.Deadline;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.node.Site;
import org.dbam.cluster.internal.session.Control.Busy;
import org.dbam.cluster.internal.session.Control.Claim;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.MemberLostException;

/**
 * Claims the members for a run, until it has a majority or has waited long enough.
 *
 * <p>They are claimed one at a time and in order, so of two clients that race, the one that gets
 * the first member gets them all.
 */
final class Muster {
  /** What a node may take to start again, beyond the time to find out that it must. */
  private static final Duration RESTART = Duration.ofSeconds(3);

  private final Connection connection;
  private final Site site;
  private final int run;
  private final List<Link> held = new ArrayList<>();
  private final Set<Integer> taken = new HashSet<>();

  Muster(Connection connection, int run) {
    this.connection = connection;
    this.run = run;
    site = connection.site();
  }

  /**
   * Returns the members that the run now holds, in their order.
   *
   * @param newcomer whether the run has yet to begin, and so gives way to any other
   */
  List<Link> gather(boolean newcomer) {
    Deadline deadline = Deadline.after(site.timeout().multipliedBy(2).plus(RESTART));
    while (true) {
      connection.checkOpen();
      claimAll(newcomer);
      if (held.size() >= site.identity().majority() && (taken.isEmpty() || !newcomer)) {
        return List.copyOf(held);
      } else if (deadline.hasPassed()) {
        throw newcomer && !taken.isEmpty() ? connection.busy() : shortfall();
      }
      Connection.pause();
    }
  }

  private void claimAll(boolean newcomer) {
    held.clear();
    taken.clear();
    for (Link member : connection.alive()) {
      try {
        if (connection.requests().ask(member, new Claim(run)).await(connection.patience())
            instanceof Busy busy) {
          taken.add(member.peer().role().index());
          if (newcomer && !busy.fading()) {
            throw connection.busy();
          } else if (newcomer) {
            return;
          }
        } else {
          held.add(member);
        }
      } catch (MemberLostException ignored) {
        // The others may be enough.
      }
    }
    held.removeIf(Link::isLost);
  }

  private MachineException shortfall() {
    String missing =
        IntStream.range(0, site.identity().members())
            .filter(index -> held.stream().noneMatch(link -> link.peer().role().index() == index))
            .mapToObj(this::describe)
            .collect(joining(", "));
    return new MachineException(
        "cluster '%s' has no majority: %d of %d members are reachable, and %d are needed. Missing: %s"
            .formatted(
                site.identity().name(),
                held.size(),
                site.identity().members(),
                site.identity().majority(),
                missing),
        null);
  }

  private String describe(int index) {
    return "member %d (%s%s)"
        .formatted(index, site.address(index), taken.contains(index) ? ", in another run" : "");
  }
}
