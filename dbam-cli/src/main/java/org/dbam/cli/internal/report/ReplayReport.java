package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.Optional;
import java.util.OptionalLong;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.TraceReader;
import org.jspecify.annotations.Nullable;

/**
 * Whether a model allows a trace.
 *
 * @param allowed the part that was found to be allowed
 * @param updates those of that part, if the run was fed
 * @param fault the step after that, unless the trace ended there
 */
public record ReplayReport(
    TraceReader.Extent allowed, OptionalLong updates, @Nullable BadStepException fault)
    implements Report {
  /** Returns the report on as much of a trace as has been played. */
  public static ReplayReport of(TraceReader trace, @Nullable BadStepException fault) {
    OptionalLong updates = trace.isFed() ? OptionalLong.of(trace.updates()) : OptionalLong.empty();
    return new ReplayReport(trace.extent(), updates, fault);
  }

  @Override
  public Page text() {
    String extent = count(allowed.reactions(), "reaction");
    if (allowed.instantaneous() > 0) {
      extent += " and " + number(allowed.instantaneous()) + " instantaneous";
    }
    if (updates.isPresent()) {
      extent += ", " + count(updates.getAsLong(), "update");
    }
    if (isTimed()) {
      extent += ", up to time " + Prose.decimal(allowed.time());
    }
    return new Page(
        fault == null
            ? "The model allows the whole trace: " + extent + "."
            : "The trace fails at step " + fault.step() + ", after " + extent + ".");
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        new JsonObject()
            .put("valid", fault == null)
            .put("reactions", allowed.reactions())
            .put("instantaneous", allowed.instantaneous());
    updates.ifPresent(applied -> json.put("updates", applied));
    if (isTimed()) {
      json.put("time", allowed.time());
    }
    return fault == null
        ? json
        : json.put("step", fault.step()).put("line", fault.line()).put("reason", fault.reason());
  }

  @Override
  public Optional<String> refutation() {
    return Optional.ofNullable(fault).map(BadStepException::getMessage);
  }

  private boolean isTimed() {
    return !Double.isNaN(allowed.time());
  }
}
