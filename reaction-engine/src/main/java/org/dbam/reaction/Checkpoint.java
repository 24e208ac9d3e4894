package org.dbam.reaction;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.dbam.reaction.internal.checkpoint.CheckpointFile;
import org.dbam.reaction.internal.checkpoint.Keeper;
import org.dbam.reaction.internal.trace.Scribe;

/**
 * A run as a machine has kept it on disk, from which {@link Machine.Builder#resume} goes on, on any
 * number of members. It has the state, the agents' memories and the counts so far.
 */
public final class Checkpoint {
  private final CheckpointFile file;

  private Checkpoint(CheckpointFile file) {
    this.file = file;
  }

  /**
   * Reads the checkpoint in a directory, and checks every byte of it and of its trace. It keeps
   * only the index in memory.
   *
   * @throws CheckpointException if there is none, or it is damaged or of a later format
   */
  public static Checkpoint read(Path directory) {
    return new Checkpoint(CheckpointFile.open(directory));
  }

  /** Returns the files that a machine may write in a directory for checkpoints. */
  public static List<Path> files(Path directory) {
    return Keeper.FILES.stream().map(directory::resolve).toList();
  }

  /** Returns the steps that the run had taken. */
  public long steps() {
    return file.index().epoch().past().steps();
  }

  /** Returns the model time that it had come to, as a {@link Summary} gives it. */
  public double time() {
    return file.index().epoch().past().time();
  }

  /** Returns the run's seed. */
  public long seed() {
    return file.index().title().seed();
  }

  /** Returns what was given to {@link Machine.Builder#checkpoint(Path, Map, TraceHeader)}. */
  public Map<String, String> notes() {
    return Collections.unmodifiableMap(file.index().title().notes());
  }

  /** Says whether the run's trace was kept too. */
  public boolean hasTrace() {
    return file.index().trace().length() > 0;
  }

  /**
   * Copies the trace so far, and returns a writer for the reactions of the resumed run, so that the
   * whole has no gap and no repeat.
   *
   * @throws IllegalStateException if no trace was kept
   */
  public TraceWriter continueTrace(OutputStream out) throws IOException {
    if (!hasTrace()) {
      throw new IllegalStateException("the checkpoint has no trace");
    }
    file.copyTrace(out);
    return new TraceWriter(new Scribe(out, file.index().epoch().past().allFirings()), false);
  }

  CheckpointFile file() {
    return file;
  }
}
