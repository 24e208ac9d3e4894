package org.dbam.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dbam.analysis.Export;
import org.dbam.cli.internal.files.Folder;
import org.dbam.cli.internal.picture.StateGraph;
import org.jspecify.annotations.Nullable;

/** The files that wait, open, for a transition system. A null path asks for no file. */
final class Exports {
  private final Context context;
  private final List<Consumer<StateGraph>> files = new ArrayList<>();

  Exports(Context context) {
    this.context = context;
  }

  void open(String option, @Nullable Path path, Export export) {
    context
        .outputs()
        .open(option, path)
        .ifPresent(file -> files.add(all -> file.write(out -> export.write(all.system(), out))));
  }

  void openGraph(Path path, GraphFormat format) {
    context
        .outputs()
        .open("-t", path)
        .ifPresent(file -> files.add(all -> file.write(out -> format.writeGraph(all, out))));
  }

  void openStates(Path directory, List<GraphFormat> formats) {
    Folder folder = context.outputs().folder("-s", directory);
    files.add(all -> writeStates(all, formats, folder));
  }

  /** Says whether there are none, so that no system has to be built. */
  boolean isEmpty() {
    return files.isEmpty();
  }

  void write(StateGraph states) {
    files.forEach(file -> file.accept(states));
  }

  private void writeStates(StateGraph all, List<GraphFormat> formats, Folder folder) {
    int count = all.system().states();
    for (int next = 0; next < count; next++) {
      int state = next;
      for (GraphFormat format : formats) {
        folder.write(state + "." + format.extension(), out -> format.writeState(all, state, out));
      }
    }
    for (GraphFormat format : formats) {
      Path stale = folder.path().resolve(count + "." + format.extension());
      if (Files.exists(stale)) {
        context.warn(
            "-s: warning: %s and any with higher numbers are left from before".formatted(stale));
      }
    }
  }
}
