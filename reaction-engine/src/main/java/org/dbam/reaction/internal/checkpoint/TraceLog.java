package org.dbam.reaction.internal.checkpoint;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.internal.trace.Scribe;
import org.jspecify.annotations.Nullable;

/**
 * The trace beside a checkpoint. It only grows, and reaches the disk before the checkpoint that
 * counts it, so what a crash leaves beyond that count can be cut off.
 */
final class TraceLog implements Closeable {
  private final FileChannel channel;
  private final CRC32C crc = new CRC32C();
  private final OutputStream out;
  private @Nullable Scribe scribe;

  TraceLog(Disk disk, Path directory) throws IOException {
    channel = disk.open(directory.resolve(CheckpointFile.TRACE), CREATE, WRITE);
    out = new CheckedOutputStream(Channels.newOutputStream(channel), crc);
  }

  void begin(TraceHeader header) throws IOException {
    channel.truncate(0);
    scribe = Scribe.begin(out, header, false);
  }

  /** Goes on from a checkpoint's trace, which is this very file or is copied into it. */
  void resume(CheckpointFile checkpoint, boolean inPlace) throws IOException {
    checkpoint.copyTrace(
        inPlace ? new CheckedOutputStream(OutputStream.nullOutputStream(), crc) : out);
    long length = checkpoint.index().trace().length();
    channel.truncate(length).position(length);
    scribe = new Scribe(out, checkpoint.index().epoch().past().allFirings());
  }

  Index.Extent append(List<Reaction> reactions) throws IOException {
    Scribe begun = Objects.requireNonNull(scribe, "the trace has neither begun nor been resumed");
    for (Reaction reaction : reactions) {
      begun.write(reaction);
    }
    begun.flush();
    channel.force(false);
    return new Index.Extent(channel.position(), (int) crc.getValue());
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
