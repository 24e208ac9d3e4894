package org.dbam.reaction.internal.run;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Reaction;
import org.jspecify.annotations.Nullable;

/** Those who hear of a run. */
public final class Audience {
  private @Nullable Consumer<Reaction> onReaction;
  private final Consumer<AppliedUpdate> onUpdate;
  private final LongConsumer onProgress;

  public Audience(
      @Nullable Consumer<Reaction> onReaction,
      Consumer<AppliedUpdate> onUpdate,
      LongConsumer onProgress) {
    this.onReaction = onReaction;
    this.onUpdate = onUpdate;
    this.onProgress = onProgress;
  }

  /** Returns null if nobody listens, so that the members need not record their reactions. */
  public @Nullable Consumer<Reaction> onReaction() {
    return onReaction;
  }

  public Consumer<AppliedUpdate> onUpdate() {
    return onUpdate;
  }

  public LongConsumer onProgress() {
    return onProgress;
  }

  /** Lets the listener to reactions go. */
  public void stopListening() {
    onReaction = null;
  }
}
