package org.dbam.reaction.internal.epoch;

import java.util.zip.CRC32C;
import org.dbam.reaction.internal.remote.Vault;

/**
 * What the client knows of a stored page.
 *
 * @param length its number of bytes, which is 0 if there was nothing to store
 * @param anchors those of a few of its nodes, from which a {@link Layout} is made
 */
public record Leaf(Vault.Key key, int nodes, int length, int checksum, long[] anchors) {
  /** Returns the CRC-32C of some bytes. */
  public static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
