package org.dbam.reaction;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.Strategies;
import org.dbam.reaction.internal.plugin.Catalogue;
import org.dbam.reaction.internal.plugin.Role;
import org.dbam.reaction.internal.policy.Policies;

/**
 * The strategies and policies that can be chosen by name: those that are built in, and those that
 * {@link java.util.ServiceLoader} finds. A choice is written {@code name} or {@code name:argument}.
 *
 * <p>Plug-ins are loaded when one is first needed. Every method throws {@link PluginException} if
 * one cannot be loaded, or has a name that is malformed or taken.
 */
public final class Plugins {
  private final Catalogue<PartitionStrategy> strategies;
  private final Catalogue<ExecutionPolicy> policies;

  private Plugins(ClassLoader loader) {
    strategies = new Catalogue<>(Role.STRATEGY, Strategies.BUILT_IN, loader);
    policies = new Catalogue<>(Role.POLICY, Policies.BUILT_IN, loader);
  }

  /** Returns those on the class path, as this thread's context class loader sees it. */
  public static Plugins onClassPath() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return of(context == null ? Plugins.class.getClassLoader() : context);
  }

  /** Returns those that a class loader provides. */
  public static Plugins of(ClassLoader loader) {
    return new Plugins(loader);
  }

  /** Returns the names of the strategies, with those that are built in first. */
  public List<String> strategies() {
    return strategies.names();
  }

  /** Returns the names of the policies, with those that are built in first. */
  public List<String> policies() {
    return policies.names();
  }

  /**
   * Returns a strategy, configured for a model.
   *
   * @throws IllegalArgumentException if it refuses its argument, or is unknown, in which case the
   *     message lists those that there are
   */
  public PartitionStrategy strategy(String choice, Model model) {
    return strategies.choose(choice, (found, argument) -> found.configure(argument, model));
  }

  /**
   * Returns a policy, configured for a model.
   *
   * @throws IllegalArgumentException if it refuses its argument, or is unknown, in which case the
   *     message lists those that there are
   */
  public ExecutionPolicy policy(String choice, Model model) {
    return policies.choose(choice, (found, argument) -> found.configure(argument, model));
  }
}
