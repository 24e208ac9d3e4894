package org.dbam.reaction.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.internal.store.Kind;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.internal.feed.Effect;
import org.dbam.reaction.internal.feed.Request;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.run.Deployment.Delivery;

/**
 * Takes updates to the owners of what they touch. Nobody keeps a table of owners, so all members
 * are asked, which costs one look-up each.
 */
final class Courier {
  private Courier() {}

  /** Returns those of some identities that are in the state, with their owners. */
  static List<Ref> locate(Conductor conductor, long[] identities) {
    List<Ref> found = new ArrayList<>();
    for (int from = 0; from < identities.length; from += Origin.STRETCH) {
      long[] some =
          Arrays.copyOfRange(identities, from, Math.min(identities.length, from + Origin.STRETCH));
      conductor
          .ask(new Order.Locate(some), Reply.Located.class)
          .forEach(reply -> found.addAll(reply.refs()));
    }
    return found;
  }

  /** Has a request applied or refused, and waits until the network is quiet again. */
  static Effect deliver(Conductor conductor, Request request) {
    List<Ref> found = locate(conductor, request.identities());
    int chosen = proposer(conductor, found);
    Order apply = new Order.Apply(request, found, conductor.clock());
    Order catchUp = new Order.CatchUp(conductor.clock());
    List<Delivery> replies = conductor.order(member -> member == chosen ? apply : catchUp);
    conductor.checkPlugins();
    return ((Reply.Updated) replies.get(0).reply()).effect();
  }

  /**
   * Chooses the owner of one of the nodes. An update that names none goes to the member with the
   * fewest, so that a state which is built by a feed is spread too.
   */
  private static int proposer(Conductor conductor, List<Ref> found) {
    for (Ref ref : found) {
      if (ref.kind() == Kind.NODE) {
        return ref.member();
      }
    }
    return IntStream.range(0, conductor.members())
        .boxed()
        .min(Comparator.comparingInt(member -> conductor.reports().get(member).nodes()))
        .orElseThrow();
  }
}
