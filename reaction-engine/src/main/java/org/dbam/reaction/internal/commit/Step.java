package org.dbam.reaction.internal.commit;

import java.util.Arrays;
import java.util.List;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.reaction.Reaction;

/**
 * A reaction as the trace needs it.
 *
 * @param stamp its logical time, which is later than that of every reaction that it depends on
 * @param instance the place of its rule among those that the model lists
 * @param arguments those of the rule, which matter if it is open
 */
public record Step(
    long stamp, int instance, List<Value> arguments, long[] nodes, long[] links, long[] created) {

  /** Describes a match in a store that is about to be rewritten. */
  public static Step of(
      long stamp, Store store, Instance instance, int[] nodes, int[] links, long[] created) {
    return new Step(
        stamp,
        instance.index(),
        instance.rule().arguments(),
        store.identities(nodes),
        store.identities(links),
        created);
  }

  public Step at(long time) {
    return new Step(time, instance, arguments, nodes, links, created);
  }

  /** Returns it as users see it, given the instance that it names. */
  public Reaction toReaction(Rule rule, double time) {
    return new Reaction(rule, boxed(nodes), boxed(links), boxed(created), time);
  }

  private static List<Long> boxed(long[] identities) {
    return Arrays.stream(identities).boxed().toList();
  }
}
