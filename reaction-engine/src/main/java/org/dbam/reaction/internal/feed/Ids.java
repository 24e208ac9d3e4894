package org.dbam.reaction.internal.feed;

import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;

/**
 * The node that each id was last given to, which may have died since. An id that the feed has not
 * given may be the control of a node of the initial state.
 */
final class Ids {
  /** No node has had the id. */
  static final int UNKNOWN = -1;

  /** It is the control of several nodes of the initial state. */
  static final int AMBIGUOUS = -2;

  private static final int FEWEST_TO_PRUNE = 1 << 10;

  private final Bigraph initial;
  private final Map<String, Family> families;
  private final Object2LongMap<String> given = new Object2LongOpenHashMap<>();

  /** The initial nodes by their controls, for each family that has been asked for. */
  private final Map<Family, Object2IntMap<String>> spelt = new HashMap<>();

  private long pruneAt = FEWEST_TO_PRUNE;

  Ids(Model model) {
    initial = model.initial();
    families =
        model.signature().stream().collect(Collectors.toMap(Family::name, Function.identity()));
  }

  /** Returns an identity, {@link #UNKNOWN} or {@link #AMBIGUOUS}. */
  long find(String id) {
    long identity = given.getOrDefault(id, UNKNOWN);
    if (identity != UNKNOWN) {
      return identity;
    }
    int bracket = id.indexOf('(');
    Family family = families.get(bracket < 0 ? id : id.substring(0, bracket));
    return family == null
        ? UNKNOWN
        : spelt.computeIfAbsent(family, this::index).getOrDefault(unspaced(id), UNKNOWN);
  }

  void give(String id, long identity) {
    given.put(id, identity);
  }

  /**
   * Forgets the ids of dead nodes whenever there are twice as many ids as were left the last time.
   * Rules delete nodes without telling, and a feed may never end.
   *
   * @param living returns those of some identities that are in the state
   */
  void prune(Function<long[], LongSet> living) {
    if (given.size() >= pruneAt) {
      LongSet alive = living.apply(given.values().toLongArray());
      given.values().removeIf((long identity) -> !alive.contains(identity));
      pruneAt = Math.max(FEWEST_TO_PRUNE, 2L * given.size());
    }
  }

  private Object2IntMap<String> index(Family family) {
    Object2IntMap<String> nodes = new Object2IntOpenHashMap<>();
    for (int node = 0; node < initial.nodes(); node++) {
      if (initial.control(node).family().equals(family)) {
        nodes.mergeInt(unspaced(initial.control(node).toString()), node, (one, other) -> AMBIGUOUS);
      }
    }
    return nodes;
  }

  private static String unspaced(String control) {
    return control.replace(", ", ",");
  }
}
