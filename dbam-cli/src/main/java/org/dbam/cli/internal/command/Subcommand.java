package org.dbam.cli.internal.command;

import org.dbam.cli.internal.report.Report;

/** One thing that {@code dbam} does. Picocli fills in its options, and {@link Dbam} lists it. */
interface Subcommand {
  /** Does the work. Its outputs are committed only if it returns a report that keeps them. */
  Report run(Context context);
}
