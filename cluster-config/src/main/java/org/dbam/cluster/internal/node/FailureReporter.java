package org.dbam.cluster.internal.node;

import java.util.function.Consumer;
import org.apache.ignite.Ignite;
import org.apache.ignite.failure.AbstractFailureHandler;
import org.apache.ignite.failure.FailureContext;

/** Reports a node's critical failure, where Ignite's default would halt the JVM. */
final class FailureReporter extends AbstractFailureHandler {
  private final Consumer<Throwable> listener;

  FailureReporter(Consumer<Throwable> listener) {
    this.listener = listener;
  }

  @Override
  protected boolean handle(Ignite ignite, FailureContext failure) {
    listener.accept(failure.error());
    return true;
  }
}
