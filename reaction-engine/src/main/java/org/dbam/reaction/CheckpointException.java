package org.dbam.reaction;

import java.nio.file.Path;

/**
 * A checkpoint cannot be used, or a directory cannot take one. The message begins with the path,
 * and nothing there has been changed.
 */
public final class CheckpointException extends RuntimeException {
  /** Makes an exception that says what is wrong with a file or a directory. */
  public CheckpointException(Path path, String reason) {
    super(path + ": " + reason);
  }
}
