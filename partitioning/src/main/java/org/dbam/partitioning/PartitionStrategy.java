package org.dbam.partitioning;

import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Model;

/**
 * Says which process owns a node, and which member hosts that process (§4.1). It decides how fast a
 * run is and who its agents are, and never what the model allows.
 *
 * <p>A node either <em>heads</em> a process, which has the node's identity and lives as long as it
 * does, or belongs to the process of the nearest head above it. What has no head above it is the
 * <em>environment</em>, of which each member holds a part. The machine keeps this true through
 * every reaction, so a strategy only names the heads and finds them a member.
 *
 * <p>One strategy serves many members and machines at once, so it must not change once it is
 * configured, and must answer equal questions alike. If it throws, or names a member that does not
 * exist, the run stops between two reactions.
 *
 * <p>{@link #spread} is called when a state is dealt out, and adds to the time of loading. The
 * other questions are also asked within reactions, so their answers should take constant time.
 *
 * <p>{@link java.util.ServiceLoader} finds the strategies that can be chosen by name.
 */
public interface PartitionStrategy {
  /**
   * Returns the name by which users choose it, which is made of letters, digits, {@code -} and
   * {@code _}. By default that is the simple name of its class.
   */
  default String name() {
    return getClass().getName().replaceFirst(".*[.$]", "");
  }

  /**
   * Returns the strategy to use when this one has been chosen as {@code name} or {@code
   * name:argument}. By default that is this one, which takes no argument.
   *
   * @param argument what follows the colon, or the empty string
   * @throws IllegalArgumentException if the argument or the model does not suit it, saying why
   */
  default PartitionStrategy configure(String argument, Model model) {
    if (!argument.isEmpty()) {
      throw new IllegalArgumentException("it takes no argument");
    }
    return this;
  }

  /** Says whether each node of a family heads a process. By default none does. */
  default boolean heads(Family family) {
    return false;
  }

  /**
   * Returns a member, from 0 to {@code members - 1}, for each node of the state that a run starts
   * in. A node that belongs to a head goes with that head, whichever member it is given.
   */
  int[] spread(Bigraph initial, int members);

  /**
   * Returns the member for a process that is born in a reaction. By default it stays nearby.
   *
   * @param head the control of its head
   * @param nearby the member that has its surroundings
   */
  default int host(Control head, long identity, int nearby, int members) {
    return nearby;
  }

  /**
   * Returns the member for a link or a region, at load or when a reaction makes it. By default it
   * stays nearby.
   *
   * @param nearby the member of the first node that is attached to it
   */
  default int hubHost(long identity, int nearby, int members) {
    return nearby;
  }
}
