package org.dbam.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dbam.analysis.Format;
import org.dbam.analysis.RuleFinder;
import org.dbam.analysis.TransitionSystem;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.Pictures;
import org.dbam.cli.internal.picture.layout.Seating;

/** A format of {@code -t} and {@code -s}: one of the library's, or a picture. */
sealed interface GraphFormat {
  String extension();

  void writeGraph(TransitionSystem system, Writer out) throws IOException;

  void writeState(TransitionSystem system, int state, Writer out) throws IOException;

  /**
   * Returns them all, with the default first.
   *
   * @param explored whether they are for a state space, and not for the chain of a run
   */
  static List<GraphFormat> all(boolean explored, Consumer<String> warnings) {
    return Stream.<GraphFormat>concat(
            Arrays.stream(Format.values()).map(Data::new), Stream.of(new Drawn(explored, warnings)))
        .toList();
  }

  /** What a shell offers for {@code -f}. */
  final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return all(false, warning -> {}).stream().map(GraphFormat::extension).iterator();
    }
  }

  /** A format for other programs. */
  record Data(Format format) implements GraphFormat {
    @Override
    public String extension() {
      return format.extension();
    }

    @Override
    public void writeGraph(TransitionSystem system, Writer out) throws IOException {
      format.writeGraph(system, out);
    }

    @Override
    public void writeState(TransitionSystem system, int state, Writer out) throws IOException {
      format.writeState(system, state, out);
    }
  }

  /** SVG, which warns if it has no room for a whole graph. */
  record Drawn(boolean explored, Consumer<String> warnings) implements GraphFormat {
    @Override
    public String extension() {
      return "svg";
    }

    @Override
    public void writeGraph(TransitionSystem system, Writer out) throws IOException {
      int drawn = Pictures.statesDrawn(system);
      if (drawn < system.states()) {
        warnings.accept(
            "-t: warning: the picture has room for %d of the %d states; -f dot writes them all"
                .formatted(drawn, system.states()));
      }
      // The states of a run may be far too large to explore.
      out.write(
          Pictures.of(system, explored ? RuleFinder.of(system)::rulesFrom : state -> Map.of())
              .svg());
    }

    @Override
    public void writeState(TransitionSystem system, int state, Writer out) throws IOException {
      Seating seating = explored ? Seating.BY_LINKS : Seating.AS_WRITTEN;
      out.write(Pictures.of(system.state(state), Marks.NONE, seating).svg());
    }
  }
}
