package org.dbam.testkit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.Plugins;

/** A plug-in of either sort before it is configured: how it is named, configured and found. */
record Applicant<T>(
    Class<T> service,
    T plugin,
    Supplier<String> naming,
    BiFunction<String, Model, T> configuring,
    Lookup<T> lookup) {
  /** What a user might type by mistake. */
  private static final List<String> ODD_ARGUMENTS = List.of("", "?", ",", "-1", "0", "a=b:c");

  /** The method of {@link Plugins} that finds this sort. */
  interface Lookup<T> {
    T find(Plugins plugins, String choice, Model model);
  }

  static Applicant<PartitionStrategy> of(PartitionStrategy strategy) {
    return new Applicant<>(
        PartitionStrategy.class, strategy, strategy::name, strategy::configure, Plugins::strategy);
  }

  static Applicant<ExecutionPolicy> of(ExecutionPolicy policy) {
    return new Applicant<>(
        ExecutionPolicy.class, policy, policy::name, policy::configure, Plugins::policy);
  }

  String name() {
    String name = Promise.NAME.ask("name()", naming);
    if (!name.matches("[\\p{L}\\p{N}_-]+")) {
      throw Promise.NAME.broken("its name is '%s'".formatted(name));
    }
    String again = Promise.NAME.ask("name()", naming);
    if (!again.equals(name)) {
      throw Promise.NAME.broken("its name was '%s', and then '%s'".formatted(name, again));
    }
    return name;
  }

  /** One instance is found for each name, and is configured for every kind that chooses it. */
  T configure(String argument, Model model) {
    String question = "configure(\"%s\")".formatted(argument);
    T ready = Promise.CONFIGURE.ask(question, () -> configuring.apply(argument, model));
    if (!argument.isEmpty() && ready == plugin) {
      throw Promise.CONFIGURE.broken(
          question + " returned this, so it has changed itself or ignored the argument");
    }
    return ready;
  }

  void checkOddArguments(Model model) {
    for (String argument : ODD_ARGUMENTS) {
      try {
        configure(argument, model);
      } catch (Promise.Breach breach) {
        if (!(breach.getCause() instanceof IllegalArgumentException refusal)
            || refusal.getMessage() == null) {
          throw breach;
        }
      }
    }
  }

  void checkRegistered(String choice, Model model, Class<?> expected) {
    T found;
    try {
      found = lookup.find(Plugins.of(plugin.getClass().getClassLoader()), choice, model);
    } catch (PluginException e) {
      throw Promise.REGISTERED.broken(String.valueOf(e.getMessage()), e);
    } catch (IllegalArgumentException e) {
      throw Promise.REGISTERED.broken(
          "%s. List its class in META-INF/services/%s".formatted(e.getMessage(), service.getName()),
          e);
    }
    if (found.getClass() != expected) {
      throw Promise.REGISTERED.broken("that name gives a " + found.getClass().getName());
    }
  }
}
