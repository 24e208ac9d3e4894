package org.dbam.cli.internal.runs;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.dbam.reaction.Summary;

/** A number that every run has, whatever its model. */
public enum Quantity {
  REACTIONS(Summary::reactions),
  INSTANTANEOUS(Summary::instantaneous),
  VETOES(Summary::vetoes),
  TIME(Summary::time),
  NODES(Summary::nodes),
  PROCESSES(Summary::processes),
  DISTRIBUTED(summary -> summary.traffic().distributed()),
  ABORTS(summary -> summary.traffic().aborts()),
  SUGGESTS(summary -> summary.traffic().suggests()),
  RETRACTS(summary -> summary.traffic().retracts()),
  MIGRATIONS(summary -> summary.traffic().migrations()),
  RECOVERIES(summary -> summary.traffic().recoveries());

  @SuppressWarnings("ImmutableEnumChecker") // Each is a getter.
  private final ToDoubleFunction<Summary> getter;

  Quantity(ToDoubleFunction<Summary> getter) {
    this.getter = getter;
  }

  /** Returns its name in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(Summary summary) {
    return getter.applyAsDouble(summary);
  }
}
