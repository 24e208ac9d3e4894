package org.dbam.rules.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dbam.rules.internal.SourceError.NOWHERE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads files in whichever encoding an editor saved them. */
public final class TextFiles {
  /** A string of this many characters is near the largest that a JVM can make. */
  private static final int MOST_BYTES = 1_000_000_000;

  private static final char MALFORMED = '\uFFFD';

  private TextFiles() {}

  /** Returns the text of a file or a pipe, with its byte-order mark if it has one. */
  public static String read(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      checkSize(Files.size(file));
      return decode(Files.readAllBytes(file));
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      byte[] bytes = pipe.readNBytes(MOST_BYTES + 1);
      checkSize(bytes.length);
      return decode(bytes);
    }
  }

  /** Reads a file of some kind, such as "model", or throws a {@link SourceError} with no place. */
  public static String contents(Path file, String kind) {
    if (Files.isDirectory(file)) {
      throw new SourceError(NOWHERE, "this is a directory, not a " + kind + " file");
    }
    try {
      return read(file);
    } catch (NoSuchFileException e) {
      throw new SourceError(NOWHERE, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new SourceError(NOWHERE, "there is no permission to read this file");
    } catch (IOException e) {
      throw new SourceError(NOWHERE, "this file cannot be read: " + e.getMessage());
    }
  }

  private static void checkSize(long bytes) throws IOException {
    if (bytes > MOST_BYTES) {
      throw new IOException("it is larger than 1 GB");
    }
  }

  private static String decode(byte[] bytes) {
    int start = bytes.length < 2 ? -1 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    // A model starts with an ASCII character, so UTF-16 without a mark shows a zero byte.
    if (start == 0xFEFF || (start & 0xFF00) == 0) {
      return new String(bytes, UTF_16BE);
    }
    if (start == 0xFFFE || (start & 0x00FF) == 0) {
      return new String(bytes, UTF_16LE);
    }
    String text = new String(bytes, UTF_8);
    return text.indexOf(MALFORMED) < 0 ? text : decodeMixed(bytes);
  }

  /** Reads as Windows-1252 just the bytes that are not UTF-8: two editors may have saved a file. */
  private static String decodeMixed(byte[] bytes) {
    Charset legacy = Charset.forName("windows-1252");
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, legacy));
    }
    return out.flip().toString();
  }
}
