package org.dbam.reaction;

import org.jspecify.annotations.Nullable;

/**
 * The machine has failed, through no fault of the model: a member was lost or ran out of memory, or
 * a plug-in misbehaved.
 */
public sealed class MachineException extends RuntimeException permits PluginException {
  /** Makes an exception whose message a user can act on. */
  public MachineException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
