package org.dbam.reaction.internal.feed;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stream in UTF-8, of one that is in UTF-16 if it begins with the mark of that, as what
 * PowerShell redirects does. A read returns what has arrived, and does not wait for more.
 */
final class Utf8Stream extends InputStream {
  private static final byte[] BIG_ENDIAN = {(byte) 0xfe, (byte) 0xff};
  private static final byte[] LITTLE_ENDIAN = {(byte) 0xff, (byte) 0xfe};

  private final PushbackInputStream in;
  private boolean begun;
  private @Nullable Reader wide;

  /** What has been taken from the source, and is yet to be read. */
  private InputStream ready = InputStream.nullInputStream();

  Utf8Stream(InputStream in) {
    this.in = new PushbackInputStream(in, BIG_ENDIAN.length);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!begun) {
      begun = true;
      begin();
    }
    if (ready.available() == 0 && wide != null) {
      ready = new ByteArrayInputStream(decode(wide).getBytes(UTF_8));
    }
    return (ready.available() > 0 || wide != null ? ready : in).read(bytes, offset, length);
  }

  private void begin() throws IOException {
    byte[] first = in.readNBytes(BIG_ENDIAN.length);
    if (Arrays.equals(first, BIG_ENDIAN) || Arrays.equals(first, LITTLE_ENDIAN)) {
      in.unread(first);
      wide = new InputStreamReader(in, UTF_16);
    } else {
      ready = new ByteArrayInputStream(first);
    }
  }

  /** Returns some whole characters, or none at the end. */
  private static String decode(Reader reader) throws IOException {
    char[] chars = new char[1 << 13];
    int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
      count += Math.max(0, reader.read(chars, count, 1));
    }
    return new String(chars, 0, count);
  }
}
