package org.dbam.reaction.simulation;

import java.util.function.UnaryOperator;
import org.dbam.partitioning.Message;
import org.dbam.partitioning.internal.view.Claim;
import org.dbam.reaction.internal.commit.CommitMessage.Prepare;
import org.dbam.reaction.internal.commit.Share;

/** Takes a safeguard out on the wire, to show that the tests which rely on it can fail. */
final class Sabotage {
  private Sabotage() {}

  /** Makes members vote without checking or locking one kind of claim. */
  static UnaryOperator<Message> dropping(Class<? extends Claim> kind) {
    return message ->
        message instanceof Prepare prepare
            ? new Prepare(prepare.shares().stream().map(share -> without(kind, share)).toList())
            : message;
  }

  private static Share without(Class<? extends Claim> kind, Share share) {
    return new Share(
        share.claims().stream().filter(claim -> !kind.isInstance(claim)).toList(),
        share.hubs(),
        share.writes(),
        share.changes(),
        share.hearing());
  }
}
