package org.dbam.partitioning.internal;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.partitioning.PartitionStrategy;

/** Scatters every node and link by its identity: the finest partition, and the worst case. */
final class HashStrategy implements PartitionStrategy {
  @Override
  public String name() {
    return "hash";
  }

  @Override
  public boolean heads(Family family) {
    return true;
  }

  @Override
  public int[] spread(Bigraph initial, int members) {
    return IntStream.range(0, initial.nodes()).map(node -> scatter(node, members)).toArray();
  }

  @Override
  public int host(Control head, long identity, int nearby, int members) {
    return scatter(identity, members);
  }

  @Override
  public int hubHost(long identity, int nearby, int members) {
    return scatter(identity, members);
  }

  private static int scatter(long identity, int members) {
    return Math.floorMod(HashCommon.murmurHash3(identity), members);
  }
}
