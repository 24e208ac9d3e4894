package org.dbam.reaction.internal.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import org.dbam.reaction.PluginException;
import org.jspecify.annotations.Nullable;

/** The plug-ins of one role, by name. Choosing one that is built in scans no class path. */
public final class Catalogue<T> {
  private final Role<T> role;
  private final Map<String, T> builtIn = new LinkedHashMap<>();
  private final ClassLoader loader;
  private @Nullable Map<String, T> all;

  public Catalogue(Role<T> role, List<T> builtIn, ClassLoader loader) {
    this.role = role;
    this.loader = loader;
    builtIn.forEach(plugin -> this.builtIn.put(role.nameOf(plugin), plugin));
  }

  public List<String> names() {
    return List.copyOf(all().keySet());
  }

  /** Finds the plug-in for {@code name} or {@code name:argument}, and configures it. */
  public T choose(String choice, BiFunction<T, String, @Nullable T> configure) {
    String[] parts = choice.split(":", 2);
    String name = parts[0];
    T found = builtIn.containsKey(name) ? builtIn.get(name) : all().get(name);
    if (found == null) {
      throw new IllegalArgumentException(
          "there is no %s '%s': choose %s"
              .formatted(role.noun(), name, String.join(", ", names())));
    }
    T configured;
    try {
      configured = configure.apply(found, parts.length == 1 ? "" : parts[1]);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the %s '%s' cannot be used: %s".formatted(role.noun(), name, e.getMessage()), e);
    } catch (Exception | Error e) {
      throw role.threw(found, "configure", e);
    }
    if (configured == null) {
      throw role.erred(found, "configure", "it returned null");
    }
    return configured;
  }

  private synchronized Map<String, T> all() {
    if (all == null) {
      Map<String, T> found = new LinkedHashMap<>(builtIn);
      try {
        ServiceLoader.load(role.type(), loader).forEach(plugin -> add(plugin, found));
      } catch (ServiceConfigurationError | LinkageError e) {
        String why = e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause());
        throw new PluginException(
            role.type().getSimpleName(),
            "a %s cannot be loaded: %s".formatted(role.noun(), why),
            e);
      }
      all = found;
    }
    return all;
  }

  private void add(T plugin, Map<String, T> found) {
    String name;
    try {
      name = role.naming().apply(plugin);
    } catch (Exception | Error e) {
      throw role.threw(plugin, "name", e);
    }
    if (name == null || !name.matches("[\\p{L}\\p{N}_-]+")) {
      throw role.erred(plugin, "name", "a name is made of letters, digits, - and _");
    }
    T rival = found.putIfAbsent(name, plugin);
    if (rival != null) {
      String other = builtIn.containsKey(name) ? "a built-in one" : rival.getClass().getName();
      throw role.erred(
          plugin,
          "name",
          "%s has the same name as %s".formatted(plugin.getClass().getName(), other));
    }
  }
}
