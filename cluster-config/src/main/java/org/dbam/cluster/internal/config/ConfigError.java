package org.dbam.cluster.internal.config;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;

/** A fault in a cluster file, whose name is added by whoever opened it. */
public final class ConfigError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;

  ConfigError(@Nullable Mark mark, String cause) {
    super(cause);
    place = mark == null ? "" : ":" + (mark.getLine() + 1) + ":" + (mark.getColumn() + 1);
  }

  /** Returns {@code file:line:column: cause}. It quotes no line, since one may hold a secret. */
  public String describe(Path file) {
    return file + place + ": " + getMessage();
  }
}
