package org.dbam.reaction.internal.checkpoint;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dbam.reaction.CheckpointException;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.internal.epoch.Epoch;
import org.dbam.reaction.internal.epoch.Leaf;
import org.jspecify.annotations.Nullable;

/**
 * Writes one run's checkpoints to a directory. Each is written beside the last, forced to the disk,
 * and renamed over it, so neither a crash nor a full disk can harm the last good one.
 */
public final class Keeper implements AutoCloseable {
  private static final String DRAFT = CheckpointFile.NAME + ".draft";
  private static final String LOCK = "lock";

  /** The names of all that it writes. */
  public static final List<String> FILES =
      List.of(CheckpointFile.NAME, DRAFT, CheckpointFile.TRACE, LOCK);

  private final Disk disk;
  private final Path directory;
  private final Index.Title title;
  private final List<Closeable> resources = new ArrayList<>();
  private @Nullable TraceLog trace;

  private Keeper(Disk disk, Path directory, Index.Title title) {
    this.disk = disk;
    this.directory = directory;
    this.title = title;
  }

  /**
   * Takes a directory for one run.
   *
   * @param header that of the trace to keep, if a new run is to have one
   * @param resumed the checkpoint that the run goes on from, whose trace it keeps if there is one
   */
  public static Keeper open(
      Disk disk,
      Path directory,
      Index.Title title,
      @Nullable TraceHeader header,
      @Nullable CheckpointFile resumed) {
    Keeper keeper = new Keeper(disk, directory, title);
    try {
      keeper.take(header, resumed);
      return keeper;
    } catch (IOException e) {
      keeper.close();
      throw new CheckpointException(directory, "it cannot be written: " + Disk.reason(e));
    } catch (CheckpointException e) {
      keeper.close();
      throw e;
    }
  }

  /** Refuses a directory that holds another run than the one that is resumed. */
  public static void checkVacant(Path directory, @Nullable CheckpointFile resumed) {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new CheckpointException(directory, "it is not a directory");
    }
    if (Files.exists(directory.resolve(CheckpointFile.NAME)) && !isHome(directory, resumed)) {
      throw new CheckpointException(
          directory, "it has a checkpoint already; resume that, or remove it to start again");
    }
    // The lock comes first, so a trace without one was not left by a run that died early.
    if (Files.exists(directory.resolve(CheckpointFile.TRACE))
        && !Files.exists(directory.resolve(LOCK))
        && !isHome(directory, resumed)) {
      throw new CheckpointException(
          directory, "it has a file %s, which would be replaced".formatted(CheckpointFile.TRACE));
    }
  }

  public boolean keepsTrace() {
    return trace != null;
  }

  /** Begins the next checkpoint. */
  public Draft draft() {
    try {
      return new Draft();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException e) {
        // All that counts has been forced to the disk.
      }
    }
  }

  private void take(@Nullable TraceHeader header, @Nullable CheckpointFile resumed)
      throws IOException {
    checkVacant(directory, resumed);
    Files.createDirectories(directory);
    FileChannel lock = FileChannel.open(directory.resolve(LOCK), CREATE, WRITE);
    resources.add(lock);
    if (!tryLock(lock) || (resumed != null && !resumed.isCurrent())) {
      throw new CheckpointException(directory, "another run is using it");
    }
    if (resumed != null && resumed.index().trace().length() > 0) {
      openTrace().resume(resumed, isHome(directory, resumed));
    } else if (resumed == null && header != null) {
      openTrace().begin(header);
    }
  }

  private TraceLog openTrace() throws IOException {
    TraceLog log = new TraceLog(disk, directory);
    resources.add(log);
    trace = log;
    return log;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static boolean isHome(Path directory, @Nullable CheckpointFile resumed) {
    try {
      return resumed != null && Files.isSameFile(directory, resumed.directory());
    } catch (IOException e) {
      return false;
    }
  }

  private MachineException failure(IOException cause) {
    String consolation =
        Files.exists(directory.resolve(CheckpointFile.NAME)) ? ". The last one is intact" : "";
    return new MachineException(
        "a checkpoint cannot be written to %s: %s%s"
            .formatted(directory, Disk.reason(cause), consolation),
        cause);
  }

  /** A checkpoint that does not count until it is committed. */
  public final class Draft implements AutoCloseable {
    private final Path file = directory.resolve(DRAFT);
    private final FileChannel channel;
    private final List<Leaf> leaves = new ArrayList<>();

    private Draft() throws IOException {
      channel = disk.open(file, CREATE, WRITE, TRUNCATE_EXISTING);
      channel.position(CheckpointFile.HEADER);
    }

    public void add(Leaf leaf, byte[] page) {
      try {
        if (page.length > 0) {
          leaves.add(leaf);
          write(ByteBuffer.wrap(page));
        }
      } catch (IOException e) {
        throw failure(e);
      }
    }

    /** Completes it, given the epoch of all its pages and the reactions since the last one. */
    public void commit(Epoch epoch, List<Reaction> reactions) {
      try {
        Index.Extent extent = trace == null ? Index.Extent.NONE : trace.append(reactions);
        Epoch inOrder = new Epoch(epoch.members(), epoch.firstFree(), epoch.past(), leaves);
        byte[] index = new Index(title, extent, inOrder).toBytes();
        write(ByteBuffer.wrap(index));
        ByteBuffer trailer = ByteBuffer.allocate(CheckpointFile.TRAILER);
        write(trailer.putInt(index.length).putInt(Leaf.checksum(index)).flip());
        channel.position(0);
        ByteBuffer header = ByteBuffer.allocate(CheckpointFile.HEADER);
        write(header.put(CheckpointFile.MAGIC).putInt(CheckpointFile.VERSION).flip());
        channel.force(true);
        channel.close();
        Files.move(file, directory.resolve(CheckpointFile.NAME), ATOMIC_MOVE);
      } catch (IOException e) {
        throw failure(e);
      }
      forceDirectory();
    }

    @Override
    public void close() {
      try {
        channel.close();
        Files.deleteIfExists(file);
      } catch (IOException e) {
        // The next draft takes its place.
      }
    }

    private void write(ByteBuffer bytes) throws IOException {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    }

    private void forceDirectory() {
      try (FileChannel entries = FileChannel.open(directory)) {
        entries.force(true);
      } catch (IOException e) {
        // Not every system can. A power cut may then bring back the checkpoint before this one.
      }
    }
  }
}
