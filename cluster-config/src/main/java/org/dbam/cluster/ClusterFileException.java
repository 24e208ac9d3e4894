package org.dbam.cluster;

/**
 * A cluster file that cannot be used. The message is ready to be shown to its author, and reads
 * {@code file:line:column: cause}, or {@code file: cause} if the fault has no place in the text.
 */
public final class ClusterFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ClusterFileException(String message) {
    super(message);
  }
}
