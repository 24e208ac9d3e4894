package org.dbam.cli.internal.command;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.dbam.cli.internal.runs.Limits;
import org.dbam.core.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a run ends, under BigraphER's names and with its defaults. */
final class LimitOptions {
  private static final Limits USUAL_STEPS = new Limits(1000, Double.POSITIVE_INFINITY);
  private static final Limits USUAL_TIME = new Limits(Long.MAX_VALUE, 1000);
  private static final Limits NONE = new Limits(Long.MAX_VALUE, Double.POSITIVE_INFINITY);

  /** Reads {@code -S}. */
  static final class Steps extends WholeNumber {
    Steps() {
      super(0, Long.MAX_VALUE);
    }
  }

  @Option(
      names = {"-S", "--simulation-steps"},
      paramLabel = "N",
      converter = Steps.class,
      description = "Stop after exactly N steps. With neither -S nor -T, that is 1000.")
  private @Nullable Long steps;

  @Option(
      names = {"-T", "--simulation-time"},
      paramLabel = "TIME",
      converter = Decimal.class,
      description = "Stop at this model time. With neither -S nor -T, an sbrs stops at 1000.")
  private @Nullable BigDecimal until;

  /** Returns the limits that were given, for a run that needs none because its feed ends it. */
  Limits limitsOfFeed(Model model) {
    return limits(model, Optional.of(NONE));
  }

  /** Returns the limits that were given, or else those of the run that is resumed. */
  Limits limits(Model model, Optional<Limits> earlier) {
    if (steps == null && until == null) {
      return earlier.orElse(model.kind() == Model.Kind.SBRS ? USUAL_TIME : USUAL_STEPS);
    }
    return new Limits(
        Objects.requireNonNullElse(steps, Long.MAX_VALUE),
        until == null ? Double.POSITIVE_INFINITY : until.doubleValue());
  }
}
