package org.dbam.reaction.internal.remote;

import java.util.List;
import java.util.Set;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.plugin.Casting;

/**
 * All that a member in another JVM needs to be told before a run.
 *
 * @param model the model, with an empty initial state
 */
public record Blueprint(
    Model model, Choices choices, long seed, List<Family> commons, List<Motif> motifs) {
  /**
   * The plug-ins of a machine, as {@code name} or {@code name:argument}.
   *
   * @param policy that of the environment, and of every kind that has none of its own
   */
  public record Choices(String partition, String policy, List<Kind> kinds) {}

  /** The policy of one kind of agent. */
  public record Kind(String control, String policy) {}

  /**
   * Looks the plug-ins up.
   *
   * @throws IllegalArgumentException if one is unknown there
   */
  public Setup setup(Plugins plugins) {
    try {
      return Casting.setup(model, choices, seed, plugins)
          .withCommons(Set.copyOf(commons))
          .withMotifs(motifs);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage() + ". Every member needs the plug-ins that the client has", e);
    }
  }
}
