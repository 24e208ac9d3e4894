package org.dbam.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.dbam.analysis.internal.export.Dot;
import org.dbam.analysis.internal.export.Json;
import org.dbam.analysis.internal.export.Prism;
import org.dbam.rules.BigLanguage;

/** The formats of a system's graph and of its states. {@code docs/state-spaces.md} has examples. */
public enum Format {
  /** The language of Graphviz. */
  DOT,
  /** One JSON object. */
  JSON,
  /** A graph as in {@link Export#PRISM_TRANSITIONS}, and a state as a {@code big} declaration. */
  TXT;

  /** Returns the extension of a file in this format, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Writes the numbers of the states, their labels and the transitions, but not their bigraphs. The
   * writer is left open.
   */
  public void writeGraph(TransitionSystem system, Writer out) throws IOException {
    switch (this) {
      case DOT -> Dot.graph(system, out);
      case JSON -> Json.graph(system, out);
      case TXT -> Prism.transitions(system, out);
    }
  }

  /** Writes the bigraph of one state, in time linear in that. The writer is left open. */
  public void writeState(TransitionSystem system, int state, Writer out) throws IOException {
    switch (this) {
      case DOT -> Dot.state(system.state(state), out);
      case JSON -> Json.state(system.state(state), out);
      case TXT -> BigLanguage.print("s" + state, system.state(state), out);
    }
  }
}
