package org.dbam.cli.internal.picture.sketch;

/** How alike siblings must be to fold into one, from the most exacting. */
enum Likeness {
  /** They are equal: edges within one correspond, and all other links are the same. */
  EQUAL,
  /** They may be on different links to the outside. */
  BUT_FOR_LINKS,
  /** Their controls may have different arguments, too. */
  BUT_FOR_ARGUMENTS
}
