package org.dbam.embedding.internal.graph;

import java.util.List;
import org.dbam.embedding.internal.graph.MeetingPoint.Ledger;

/** How the candidates of one vertex at a meeting point are spread over its peers, as last heard. */
final class Spread {
  private final int[] peers;

  /** The running sums of the peers' totals, from 0 on. */
  private final double[] starts;

  private final int count;

  Spread(List<Ledger> ledgers, int vertex) {
    peers = new int[ledgers.size()];
    starts = new double[peers.length + 1];
    int stocked = 0;
    for (Ledger ledger : ledgers) {
      double heard = ledger.heard().get(vertex);
      if (heard > 0) {
        peers[stocked] = ledger.peer();
        starts[stocked + 1] = starts[stocked] + heard;
        stocked++;
      }
    }
    count = stocked;
  }

  double total() {
    return starts[count];
  }

  /** Returns the hop to the peer that has a given one of the candidates, counted from 0. */
  Walk.Hop hop(int slot, long hub, double candidate) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= candidate) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return new Walk.Hop(peers[low], slot, hub, candidate - starts[low]);
  }
}
