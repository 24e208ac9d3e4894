package org.dbam.analysis.internal.query;

import java.util.Objects;
import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.jspecify.annotations.Nullable;

/** A value that is computed again whenever something that it has read changes. */
abstract class Computation extends Reader {
  static final Value FALSE = new Value.Int(0);
  static final Value TRUE = new Value.Int(1);

  private final Network network;
  private Value value = FALSE;
  private @Nullable SourceError fault;
  private boolean scheduled;

  Computation(Network network) {
    this.network = network;
  }

  abstract Value compute();

  /** Learns that the result is another than before. At first it was 0, with no fault. */
  abstract void changed(Value before, @Nullable SourceError faultBefore);

  /** Returns the result, which is 0 if there is a fault. */
  final Value value() {
    return value;
  }

  final @Nullable SourceError fault() {
    return fault;
  }

  /** Computes the result for the first time. */
  final void start() {
    scheduled = true;
    refresh();
  }

  final void stop() {
    scheduled = false;
    network.dismiss(this);
  }

  @Override
  protected final void outdated() {
    if (!scheduled) {
      scheduled = true;
      network.schedule(this);
    }
  }

  final void refresh() {
    if (!scheduled) {
      return;
    }
    scheduled = false;
    Value before = value;
    SourceError faultBefore = fault;
    Reader outer = network.begin(this);
    try {
      value = compute();
      fault = null;
    } catch (SourceError e) {
      value = FALSE;
      fault = e;
    } finally {
      network.end(outer);
    }
    if (!value.equals(before) || !Objects.equals(fault, faultBefore)) {
      changed(before, faultBefore);
    }
  }
}
