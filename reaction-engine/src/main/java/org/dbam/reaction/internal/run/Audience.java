package org.dbam.reaction.internal.run;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Reaction;
import org.jspecify.annotations.Nullable;

/**
 * Those who hear of a run.
 *
 * @param onReaction null if nobody listens, so that the members need not record their reactions
 */
public record Audience(
    @Nullable Consumer<Reaction> onReaction,
    Consumer<AppliedUpdate> onUpdate,
    LongConsumer onProgress) {}
