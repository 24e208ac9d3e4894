package org.dbam.reaction.internal.plugin;

import java.util.function.Function;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.PluginException;

/**
 * One of the two sorts of plug-in, and how to put the blame on one.
 *
 * @param noun what messages call it
 */
public record Role<T>(String noun, Class<T> type, Function<T, String> naming) {
  public static final Role<PartitionStrategy> STRATEGY =
      new Role<>("partition strategy", PartitionStrategy.class, PartitionStrategy::name);
  public static final Role<ExecutionPolicy> POLICY =
      new Role<>("policy", ExecutionPolicy.class, ExecutionPolicy::name);

  /** Returns a plug-in's name, or that of its class if it cannot even say that. */
  public String nameOf(T plugin) {
    try {
      String name = naming.apply(plugin);
      return name == null ? plugin.getClass().getName() : name;
    } catch (RuntimeException | LinkageError e) {
      return plugin.getClass().getName();
    }
  }

  /** Returns the exception for a plug-in whose method has thrown. A full heap is not its fault. */
  public PluginException threw(T plugin, String method, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    String name = nameOf(plugin);
    String message =
        "the %s '%s' failed in %s: %s%s"
            .formatted(noun, name, method, thrown, placeIn(plugin.getClass(), thrown));
    return new PluginException(name, message, thrown);
  }

  /** Returns the exception for a plug-in whose method has done something that makes no sense. */
  public PluginException erred(T plugin, String method, String nonsense) {
    String name = nameOf(plugin);
    return new PluginException(
        name, "the %s '%s' failed in %s: %s".formatted(noun, name, method, nonsense), null);
  }

  private static String placeIn(Class<?> plugin, Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().startsWith(plugin.getName()) && frame.getLineNumber() > 0) {
        return " (%s:%d)".formatted(frame.getFileName(), frame.getLineNumber());
      }
    }
    return "";
  }
}
