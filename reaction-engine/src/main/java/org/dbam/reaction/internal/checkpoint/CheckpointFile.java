package org.dbam.reaction.internal.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.dbam.reaction.CheckpointException;
import org.dbam.reaction.internal.epoch.Leaf;
import org.dbam.reaction.internal.remote.Vault;

/**
 * A checkpoint on disk, every byte of which has been checked. Reading it changes nothing.
 *
 * <pre>
 * file = "DBAMCKPT" version page* index length(index) checksum(index)
 * </pre>
 *
 * The version, length and checksum have four bytes each, highest first.
 */
public final class CheckpointFile {
  static final String NAME = "checkpoint";
  static final String TRACE = "trace.jsonl";
  static final byte[] MAGIC = "DBAMCKPT".getBytes(US_ASCII);
  static final int VERSION = 1;
  static final int HEADER = MAGIC.length + Integer.BYTES;
  static final int TRAILER = 2 * Integer.BYTES;

  private static final int CHUNK = 1 << 16;

  private final Path directory;
  private final Path file;
  private final Index index;
  private final int seal;
  private final Map<Vault.Key, Long> offsets = new HashMap<>();

  private CheckpointFile(Path directory, FileChannel channel) throws IOException {
    this.directory = directory;
    file = directory.resolve(NAME);
    checkHeader(channel);
    ByteBuffer trailer = ByteBuffer.wrap(read(channel, channel.size() - TRAILER, TRAILER));
    int length = trailer.getInt();
    seal = trailer.getInt();
    long start = channel.size() - TRAILER - length;
    if (length <= 0
        || start < HEADER
        || checksum(channel, start, length, OutputStream.nullOutputStream()) != seal) {
      throw damaged(file, "its index is cut short, or does not match its checksum");
    }
    index = Index.of(read(channel, start, length));
    long offset = HEADER;
    for (Leaf leaf : index.epoch().leaves()) {
      offsets.put(leaf.key(), offset);
      page(channel, leaf);
      offset += leaf.length();
    }
    if (offset != start) {
      throw damaged(file, "it has bytes that belong to no page");
    }
  }

  /** Opens the checkpoint in a directory, or says what is wrong with it. */
  public static CheckpointFile open(Path directory) {
    Path file = directory.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw new CheckpointException(
          directory,
          Files.isDirectory(directory)
              ? "there is no checkpoint in it"
              : "there is no such directory");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      CheckpointFile checkpoint = new CheckpointFile(directory, channel);
      checkpoint.copyTrace(OutputStream.nullOutputStream());
      return checkpoint;
    } catch (EOFException e) {
      throw damaged(file, "it is cut short");
    } catch (IOException e) {
      throw new CheckpointException(directory, "it cannot be read: " + Disk.reason(e));
    }
  }

  public Path directory() {
    return directory;
  }

  public Index index() {
    return index;
  }

  public byte[] page(Leaf leaf) {
    try (FileChannel channel = FileChannel.open(file)) {
      return page(channel, leaf);
    } catch (IOException e) {
      throw new CheckpointException(file, "it cannot be read: " + Disk.reason(e));
    }
  }

  /** Copies the part of the trace that belongs to the checkpoint. More may follow in its file. */
  public void copyTrace(OutputStream out) throws IOException {
    Index.Extent extent = index.trace();
    Path trace = directory.resolve(TRACE);
    if (extent.length() == 0) {
      return;
    }
    if (!Files.isRegularFile(trace) || Files.size(trace) < extent.length()) {
      throw damaged(trace, "it is missing or cut short");
    }
    try (FileChannel channel = FileChannel.open(trace)) {
      if (checksum(channel, 0, extent.length(), out) != extent.checksum()) {
        throw damaged(trace, "it does not match its checksum");
      }
    }
  }

  /** Says whether the file is still the one that was opened. */
  boolean isCurrent() throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return ByteBuffer.wrap(read(channel, channel.size() - Integer.BYTES, Integer.BYTES)).getInt()
          == seal;
    }
  }

  private void checkHeader(FileChannel channel) throws IOException {
    byte[] header = read(channel, 0, HEADER);
    if (!Arrays.equals(header, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw damaged(file, "it does not begin as a checkpoint does");
    }
    int version = ByteBuffer.wrap(header).getInt(MAGIC.length);
    if (version != VERSION) {
      throw new CheckpointException(
          file,
          "this checkpoint has format version %d, and this release reads version %d"
              .formatted(version, VERSION));
    }
  }

  private byte[] page(FileChannel channel, Leaf leaf) throws IOException {
    long offset = Objects.requireNonNull(offsets.get(leaf.key()));
    byte[] page = read(channel, offset, leaf.length());
    if (Leaf.checksum(page) != leaf.checksum()) {
      throw damaged(file, "the page at byte %d does not match its checksum".formatted(offset));
    }
    return page;
  }

  private static int checksum(FileChannel channel, long from, long length, OutputStream copy)
      throws IOException {
    CRC32C crc = new CRC32C();
    OutputStream out = new CheckedOutputStream(copy, crc);
    for (long done = 0; done < length; done += CHUNK) {
      out.write(read(channel, from + done, (int) Math.min(CHUNK, length - done)));
    }
    return (int) crc.getValue();
  }

  private static byte[] read(FileChannel channel, long position, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("it is cut short");
      }
    }
    return buffer.array();
  }

  private static CheckpointException damaged(Path file, String how) {
    return new CheckpointException(file, "this checkpoint is damaged: " + how);
  }
}
