package org.dbam.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dbam.cluster.RecordingInbox.Delivery;
import org.dbam.core.Model;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.remote.Provider.Session;
import org.dbam.reaction.internal.remote.Vault;
import org.dbam.rules.BigLanguage;

/** Uses a cluster's sessions as a machine does, one step at a time. */
final class Sessions {
  private static final Model MODEL =
      BigLanguage.parse(
              """
              ctrl A = 0; ctrl B = 0;
              react turn = A.1 --> B.1;
              big s = 1;
              begin brs init s; rules = [{turn}]; end
              """)
          .model();

  private Sessions() {}

  /** The client's end of a deployment. */
  record Deployed(Transport transport, RecordingInbox inbox) {
    /** Checks that there are so many engines, and that each answers. */
    void assertServedBy(int members) throws InterruptedException {
      assertThat(transport.members()).isEqualTo(members);
      int before = inbox.deliveries().size();
      for (int member = 0; member < members; member++) {
        transport.send(member, new Order.TakeInventory());
      }
      transport.flush();
      // Each sends the inventory, and then a report.
      assertThat(inbox.await(before + 2 * members).stream().skip(before))
          .filteredOn(delivery -> delivery.message() instanceof Reply.Inventory)
          .extracting(Delivery::from)
          .containsExactlyInAnyOrderElementsOf(IntStream.range(0, members).boxed().toList());
    }

    Throwable failure() {
      return inbox.failure.join();
    }
  }

  static Session open(RemoteCluster cluster) {
    return open(cluster, "random");
  }

  static Session open(RemoteCluster cluster, String policy) {
    Blueprint.Choices choices = new Blueprint.Choices("hash", policy, List.of());
    return cluster.provider().open(new Blueprint(MODEL, choices, 1, List.of(), List.of()));
  }

  static Deployed deploy(Session session) {
    while (true) {
      try {
        RecordingInbox inbox = new RecordingInbox();
        return new Deployed(session.deploy(inbox), inbox);
      } catch (MemberLostException meanwhile) {
        continue;
      }
    }
  }

  /** Returns enough pages of an epoch that every member is the first to hold some. */
  static Map<Vault.Key, byte[]> pages(int epoch) {
    Map<Vault.Key, byte[]> pages = new HashMap<>();
    Random random = new Random(epoch);
    for (int page = 0; page < 32; page++) {
      byte[] bytes = new byte[20_000];
      random.nextBytes(bytes);
      pages.put(new Vault.Key(epoch, 0, page), bytes);
    }
    return pages;
  }

  static void assertHolds(Vault vault, int epoch) {
    pages(epoch).forEach((key, bytes) -> assertThat(vault.get(key)).isEqualTo(bytes));
  }
}
