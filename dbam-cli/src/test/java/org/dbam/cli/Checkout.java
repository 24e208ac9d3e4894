package org.dbam.cli;

import java.nio.file.Path;

/** The project that is being built. */
final class Checkout {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private Checkout() {}
}
