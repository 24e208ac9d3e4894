package org.dbam.cli.internal.command;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Reaction;
import org.jspecify.annotations.Nullable;

/** Lets several hear of the machines of a builder, which itself takes one listener of each kind. */
final class Listeners {
  private final Machine.Builder builder;
  private @Nullable Consumer<Reaction> onReaction;
  private @Nullable Consumer<AppliedUpdate> onUpdate;
  private @Nullable LongConsumer onProgress;

  Listeners(Machine.Builder builder) {
    this.builder = builder;
  }

  /** Says whether any hears reactions, which slows a machine. */
  boolean hearReactions() {
    return onReaction != null;
  }

  void onReaction(Consumer<Reaction> listener) {
    onReaction = onReaction == null ? listener : onReaction.andThen(listener);
    builder.onReaction(onReaction);
  }

  void onUpdate(Consumer<AppliedUpdate> listener) {
    onUpdate = onUpdate == null ? listener : onUpdate.andThen(listener);
    builder.onUpdate(onUpdate);
  }

  void onProgress(LongConsumer listener) {
    onProgress = onProgress == null ? listener : onProgress.andThen(listener);
    builder.onProgress(onProgress);
  }
}
