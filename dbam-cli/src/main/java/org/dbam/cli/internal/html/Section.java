package org.dbam.cli.internal.html;

import java.util.List;

/** Blocks under a heading. */
record Section(String title, List<Block> blocks) {
  static Section of(String title, Block... blocks) {
    return new Section(title, List.of(blocks));
  }
}
