package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.internal.member.Member;

/** Checks ownership and ties against what the nodes alone say that they should be. */
final class OverlayCheck {
  private OverlayCheck() {}

  /** There is a tie, known at both ends, exactly where a node is attached to another's hub. */
  static void assertTiesAreExact(List<Member> members, List<NodeImage> nodes) {
    Map<Long, Integer> owners = new HashMap<>();
    Set<String> actual = new TreeSet<>();
    for (Member member : members) {
      Store store = member.part().store();
      for (int hub = 0; hub < store.limit(); hub++) {
        if (!store.exists(hub)) {
          continue;
        }
        long identity = store.identity(hub);
        if (!store.isForeign(hub)) {
          assertThat(owners.put(identity, member.part().self())).as("a second owner").isNull();
          boolean lasting = store.kind(hub) == Kind.REGION || store.kind(hub) == Kind.NAME;
          assertThat(lasting || store.isShared(hub) || !store.isVacant(hub)).as("in use").isTrue();
        }
        for (int peer : member.part().overlay().peers(hub)) {
          actual.add(end(identity, member.part().self(), peer));
        }
      }
    }
    Set<String> expected = new TreeSet<>();
    for (NodeImage node : nodes) {
      List<Ref> hubs = new ArrayList<>(node.links());
      hubs.add(node.parent());
      for (Ref hub : hubs) {
        assertThat(hub.member()).as("the owner of %s", hub).isEqualTo(owners.get(hub.identity()));
        if (hub.member() != node.member()) {
          expected.add(end(hub.identity(), node.member(), hub.member()));
          expected.add(end(hub.identity(), hub.member(), node.member()));
        }
      }
    }
    assertThat(actual).isEqualTo(expected);
  }

  /**
   * A head is its own process, what is below it is in that process, and the rest is environment.
   */
  static void assertProcessesFollowHeads(PartitionStrategy strategy, List<NodeImage> parentsFirst) {
    Map<Long, NodeImage> heads = new HashMap<>();
    for (NodeImage node : parentsFirst) {
      NodeImage head =
          strategy.heads(node.control().family()) ? node : heads.get(node.parent().identity());
      heads.put(node.identity(), head);
      assertThat(node.process())
          .as("the process of %s", node)
          .isEqualTo(head == null ? Part.environment(node.member()) : head.identity());
      assertThat(node.member()).isEqualTo((head == null ? node : head).member());
    }
  }

  private static String end(long hub, int member, int peer) {
    return "hub %d on %d with %d".formatted(hub, member, peer);
  }
}
