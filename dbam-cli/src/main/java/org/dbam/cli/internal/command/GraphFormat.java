package org.dbam.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dbam.analysis.Format;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.Pictures;
import org.dbam.cli.internal.picture.StateGraph;

/** A format of {@code -t} and {@code -s}: one of the library's, or a picture. */
sealed interface GraphFormat {
  String extension();

  void writeGraph(StateGraph graph, Writer out) throws IOException;

  void writeState(StateGraph graph, int state, Writer out) throws IOException;

  /** Returns them all, with the default first. */
  static List<GraphFormat> all(Consumer<String> warnings) {
    return Stream.<GraphFormat>concat(
            Arrays.stream(Format.values()).map(Data::new), Stream.of(new Drawn(warnings)))
        .toList();
  }

  /** What a shell offers for {@code -f}. */
  final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return all(warning -> {}).stream().map(GraphFormat::extension).iterator();
    }
  }

  /** A format for other programs. */
  record Data(Format format) implements GraphFormat {
    @Override
    public String extension() {
      return format.extension();
    }

    @Override
    public void writeGraph(StateGraph graph, Writer out) throws IOException {
      format.writeGraph(graph.system(), out);
    }

    @Override
    public void writeState(StateGraph graph, int state, Writer out) throws IOException {
      format.writeState(graph.system(), state, out);
    }
  }

  /** SVG, which warns if it has no room for a whole graph. */
  record Drawn(Consumer<String> warnings) implements GraphFormat {
    @Override
    public String extension() {
      return "svg";
    }

    @Override
    public void writeGraph(StateGraph graph, Writer out) throws IOException {
      TransitionSystem system = graph.system();
      int drawn = Pictures.statesDrawn(system);
      if (drawn < system.states()) {
        warnings.accept(
            "-t: warning: the picture has room for %d of the %d states; -f dot writes them all"
                .formatted(drawn, system.states()));
      }
      out.write(Pictures.of(graph).svg());
    }

    @Override
    public void writeState(StateGraph graph, int state, Writer out) throws IOException {
      out.write(Pictures.of(graph.system().state(state), Marks.NONE, graph.seating()).svg());
    }
  }
}
