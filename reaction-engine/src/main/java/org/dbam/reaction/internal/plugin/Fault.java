package org.dbam.reaction.internal.plugin;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.dbam.reaction.PluginException;

/**
 * The failure of a plug-in, as it travels from a member to the client.
 *
 * @param trace the stack trace of what the plug-in threw, or the empty string
 */
public record Fault(String plugin, String message, String trace) {
  public static Fault of(PluginException failure) {
    StringWriter trace = new StringWriter();
    Throwable thrown = failure.getCause();
    if (thrown != null) {
      thrown.printStackTrace(new PrintWriter(trace));
    }
    return new Fault(failure.plugin(), String.valueOf(failure.getMessage()), trace.toString());
  }

  public PluginException toException() {
    if (trace.isEmpty()) {
      return new PluginException(plugin, message, null);
    }
    Exception thrown = new Exception(trace.strip());
    thrown.setStackTrace(new StackTraceElement[0]);
    return new PluginException(plugin, message, thrown);
  }
}
