package org.dbam.reaction.internal.plugin;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.member.Tuning;
import org.dbam.reaction.internal.policy.Policies;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.reaction.internal.remote.Blueprint.Choices;
import org.jspecify.annotations.Nullable;

/** The strategy and the policies that a machine has been given, by name or as instances. */
public final class Casting {
  /** The choice of a plug-in that was given as an instance. */
  private static final String UNNAMED = "";

  private final Model model;
  private final Map<Family, Chosen<ExecutionPolicy>> byKind = new LinkedHashMap<>();
  private Plugins plugins = Plugins.onClassPath();
  private @Nullable Chosen<ExecutionPolicy> general;
  private @Nullable Chosen<PartitionStrategy> partition;

  private record Chosen<T>(String choice, T plugin) {}

  /** What the choices come to, with those that were left open filled in. */
  public record Cast(Setup setup, Choices choices) {
    public String partition() {
      return choices.partition().equals(UNNAMED) ? setup.strategy().name() : choices.partition();
    }

    /** Says whether every plug-in was chosen by name, so that another JVM can find it. */
    public boolean isNamed() {
      return !choices.partition().equals(UNNAMED)
          && !choices.policy().equals(UNNAMED)
          && choices.kinds().stream().noneMatch(kind -> kind.policy().equals(UNNAMED));
    }

    public List<String> heads() {
      return setup.model().signature().stream()
          .filter(setup.strategy()::heads)
          .map(Family::name)
          .toList();
    }
  }

  public Casting(Model model) {
    this.model = model;
  }

  /**
   * Returns the setup that another JVM's choices come to here.
   *
   * @throws IllegalArgumentException if a plug-in is unknown here
   */
  public static Setup setup(Model model, Choices choices, long seed, Plugins plugins) {
    Casting casting = new Casting(model);
    casting.lookIn(plugins);
    return casting.filledFrom(choices).cast(seed).setup();
  }

  public void lookIn(Plugins plugins) {
    this.plugins = plugins;
  }

  public void partition(String choice) {
    partition = strategy(choice);
  }

  public void partition(PartitionStrategy strategy) {
    partition = new Chosen<>(UNNAMED, new CheckedStrategy(strategy, model.signature()));
  }

  /** Chooses the policy of a kind, or with null the general one. */
  public void policy(@Nullable String kind, String choice) {
    assign(kind, new Chosen<>(choice, plugins.policy(choice, model)));
  }

  public void policy(@Nullable String kind, ExecutionPolicy policy) {
    assign(kind, new Chosen<>(UNNAMED, policy));
  }

  /** Takes an earlier run's strategy, or its policies, where none have been chosen. */
  public Casting orElse(Choices earlier) {
    try {
      return filledFrom(earlier);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the run that is resumed needs its plug-ins again, but " + e.getMessage(), e);
    }
  }

  private Casting filledFrom(Choices earlier) {
    Casting filled = new Casting(model);
    filled.plugins = plugins;
    filled.partition = partition == null ? strategy(named(earlier.partition())) : partition;
    filled.general = general;
    filled.byKind.putAll(byKind);
    if (general == null && byKind.isEmpty()) {
      filled.policy(null, named(earlier.policy()));
      earlier.kinds().forEach(kind -> filled.policy(kind.control(), named(kind.policy())));
    }
    return filled;
  }

  public Cast cast(long seed) {
    String kinds = byKind.keySet().stream().map(Family::name).collect(joining(","));
    Chosen<PartitionStrategy> split =
        partition != null ? partition : strategy(kinds.isEmpty() ? "subtree" : "subjects:" + kinds);
    Chosen<ExecutionPolicy> usual =
        general != null ? general : new Chosen<>("random", Policies.RANDOM);
    Map<Family, ExecutionPolicy> own = new HashMap<>();
    List<Blueprint.Kind> named = new ArrayList<>();
    byKind.forEach(
        (kind, chosen) -> {
          own.put(kind, chosen.plugin());
          named.add(new Blueprint.Kind(kind.name(), chosen.choice()));
        });
    Policies policies = new Policies(model, usual.plugin(), own);
    Cast cast =
        new Cast(
            new Setup(model, split.plugin(), policies, seed, Tuning.STANDARD),
            new Choices(split.choice(), usual.choice(), named));
    for (Family kind : byKind.keySet()) {
      if (!split.plugin().heads(kind)) {
        throw new IllegalArgumentException(
            "%1$s has a policy, but is not an agent under the partition %2$s; try subjects:%1$s or min-cut:%1$s"
                .formatted(kind.name(), cast.partition()));
      }
    }
    return cast;
  }

  private void assign(@Nullable String kind, Chosen<ExecutionPolicy> policy) {
    if (kind == null) {
      general = policy;
      return;
    }
    for (Family family : model.signature()) {
      if (family.name().equals(kind)) {
        byKind.put(family, policy);
        return;
      }
    }
    throw new IllegalArgumentException(
        "'%s' is not a control of the model, which has %s"
            .formatted(kind, model.signature().stream().map(Family::name).collect(joining(", "))));
  }

  private Chosen<PartitionStrategy> strategy(String choice) {
    return new Chosen<>(
        choice, new CheckedStrategy(plugins.strategy(choice, model), model.signature()));
  }

  private static String named(String choice) {
    if (choice.equals(UNNAMED)) {
      throw new IllegalArgumentException("one was given as an instance, so give it again");
    }
    return choice;
  }
}
