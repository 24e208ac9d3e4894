package org.dbam.reaction;

import org.jspecify.annotations.Nullable;

/**
 * A strategy or a policy has thrown, or returned nonsense. No reaction is half applied: the
 * machine's listener has heard of all that fired, and its state can still be read.
 */
public final class PluginException extends MachineException {
  private final String plugin;

  /**
   * Makes an exception for a plug-in with a name.
   *
   * @param cause what it threw, or an exception that has the stack trace of that as its message
   */
  public PluginException(String plugin, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.plugin = plugin;
  }

  /** Returns the name of the plug-in. */
  public String plugin() {
    return plugin;
  }
}
